# Level crossings at a desk.

element-level-crossing = level crossing { $name }
key-level-crossing = Barrier key { $name }
use-level-crossing = Routes work the barriers by themselves. With a barrier group key it closes or opens them by hand.
does-close-barriers = With a barrier key: closes those barriers, and keeps them closed.
does-open-barriers = With a barrier key: opens barriers that were closed by hand.
does-emergency-open = With a barrier key: opens barriers that only a track circuit or a time lock still holds. Make sure first that nothing is coming.
