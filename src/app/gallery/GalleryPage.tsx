import { Shell } from '../shell/Shell'

export default function GalleryPage() {
  return <Shell>{null}</Shell>
}
