import { useLayoutEffect, useRef, useState } from 'preact/hooks';

const NARROWEST = 240;

/** Charts are drawn at their real width, since scaling one would scale its text too. */
export function useWidth() {
  const element = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(NARROWEST);
  useLayoutEffect(() => {
    const measured = element.current;
    if (!measured) return undefined;
    const measure = () => setWidth(Math.max(measured.clientWidth, NARROWEST));
    const observer = new ResizeObserver(measure);
    measure();
    observer.observe(measured);
    return () => observer.disconnect();
  }, []);
  return [element, width] as const;
}
