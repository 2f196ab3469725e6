package org.cimbra.drawings;

import org.cimbra.model.Vector3;

/** A parallel projection that orbits a point, with Z up. */
public record Camera(double azimuth, double elevation, double zoom, double panX, double panY) {
    public static final Camera OBLIQUE = looking(-32, 20);

    /** Angles in degrees; at zero the view is along +Y. */
    public static Camera looking(double azimuth, double elevation) {
        return new Camera(Math.toRadians(azimuth), Math.toRadians(elevation), 1, 0, 0);
    }

    public Camera orbited(double right, double down) {
        return new Camera(
                azimuth + right * 0.008,
                Math.max(-Math.PI / 2, Math.min(Math.PI / 2, elevation + down * 0.008)),
                zoom,
                panX,
                panY);
    }

    public Camera panned(double right, double down) {
        return new Camera(azimuth, elevation, zoom, panX + right, panY + down);
    }

    /** Zooms about a point given from the middle of the view. */
    public Camera zoomed(double factor, double x, double y) {
        double applied = Math.max(0.1, Math.min(500, zoom * factor)) / zoom;
        return new Camera(azimuth, elevation, zoom * applied, x + (panX - x) * applied, y + (panY - y) * applied);
    }

    public Vector3 right() {
        return new Vector3(Math.cos(azimuth), -Math.sin(azimuth), 0);
    }

    public Vector3 up() {
        return new Vector3(
                Math.sin(azimuth) * Math.sin(elevation), Math.cos(azimuth) * Math.sin(elevation), Math.cos(elevation));
    }
}
