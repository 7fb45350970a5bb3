/** The types of src/wasm/marker.cpp. */

/** The camera's position (3) and rotation (4) in the sheet's space, and then its focal length in pixels. */
export type Sighting = number[];

export interface MarkerModule {
  sheet(title: string, link: string): string;
  Finder: new () => {
    find(rgba: Uint8ClampedArray, width: number, height: number, ...lens: Lens): Sighting | undefined;
  };
}

/** In pixels. A focal length of 0 is estimated. */
export type Lens = [focal: number, centreX: number, centreY: number];

export interface Picture {
  /** Top row first. */
  rgba: Uint8ClampedArray<ArrayBuffer>;
  width: number;
  height: number;
  lens: Lens;
}
