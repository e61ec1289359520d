import type { Core } from 'cytoscape';

/** A canvas above Cytoscape's. Restyling elements for every frame is far too slow, and drawing here is not. */
export class Layer {
  private readonly canvas = document.createElement('canvas');
  private blank = true;

  constructor(private readonly cy: Core) {
    this.canvas.className = 'stage-layer';
    cy.container()?.append(this.canvas);
  }

  clear(): void {
    if (!this.blank) this.begin();
    this.blank = true;
  }

  /** Wipes the layer and returns a context that draws in the graph's own coordinates. */
  begin(): CanvasRenderingContext2D {
    const { canvas, cy } = this;
    const [width, height] = [cy.width(), cy.height()].map((size) => Math.round(size * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    const scale = cy.zoom() * devicePixelRatio;
    context.resetTransform();
    context.clearRect(0, 0, width, height);
    context.setTransform(scale, 0, 0, scale, cy.pan().x * devicePixelRatio, cy.pan().y * devicePixelRatio);
    context.textAlign = 'center';
    context.textBaseline = 'middle';
    this.blank = false;
    return context;
  }

  remove(): void {
    this.canvas.remove();
  }
}
