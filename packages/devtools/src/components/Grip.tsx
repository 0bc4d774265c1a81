const MIN_HEIGHT = 260
const KEY_STEPS: Record<string, number> = { ArrowUp: 40, ArrowDown: -40 }

/** The panel's top edge, which sets its height by dragging or by the arrow keys. */
export function Grip({ height, onChange }: { height: number; onChange(height: number): void }) {
  const resize = (to: number) =>
    onChange(Math.round(Math.max(MIN_HEIGHT, Math.min(to, innerHeight - 72))))
  return (
    <hr
      id="grip"
      class="grip"
      tabIndex={0}
      aria-label="Panel height"
      aria-valuenow={height}
      aria-valuemin={MIN_HEIGHT}
      aria-valuemax={innerHeight}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientY }) => {
        const panel = currentTarget.parentElement as HTMLElement
        if (currentTarget.hasPointerCapture(pointerId))
          resize(panel.getBoundingClientRect().bottom - clientY)
      }}
      onKeyDown={(event) => {
        const step = KEY_STEPS[event.key]
        if (!step) return
        event.preventDefault()
        resize(height + step)
      }}
    />
  )
}
