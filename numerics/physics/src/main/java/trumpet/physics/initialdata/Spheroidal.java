package trumpet.physics.initialdata;

import trumpet.physics.math.Vectors;

/**
 * Prolate spheroidal coordinates (ξ, η, φ) whose foci are two punctures, as in Ansorg, Brügmann and Tichy (2004). The
 * distances to the punctures are proportional to cosh ξ ∓ cos η, so the solution is smooth in these two.
 *
 * @param focus half the distance between the punctures
 * @param axes towards the first puncture, then towards φ = 0 and φ = π/2
 */
record Spheroidal(double[] centre, double focus, double[][] axes) {
    /**
     * φ = 0 lies along {@code preferred} where it can, which makes half of the Fourier modes of a plane orbit vanish.
     */
    static Spheroidal around(double[] first, double[] second, double[] preferred) {
        double[] half = Vectors.scaled(Vectors.plus(first, -1, second), 0.5);
        double[] axis = Vectors.scaled(half, 1 / Vectors.norm(half));
        double[] normal = Vectors.cross(axis, preferred);
        if (Vectors.norm(normal) <= 1e-6 * Vectors.norm(preferred)) {
            normal = Vectors.cross(axis, Math.abs(axis[0]) < 0.5 ? new double[] {1, 0, 0} : new double[] {0, 1, 0});
        }
        normal = Vectors.scaled(normal, 1 / Vectors.norm(normal));
        return new Spheroidal(Vectors.plus(second, 1, half), Vectors.norm(half), new double[][] {
            axis, Vectors.cross(normal, axis), normal
        });
    }

    double[] position(Point p) {
        double rho = focus * p.sinh() * p.sin();
        return Vectors.plus(centre, 1, vector(focus * p.cosh() * p.cos(), rho * p.cosPhi(), rho * p.sinPhi()));
    }

    /** The vector with these components along the axes. */
    double[] vector(double along, double second, double third) {
        return Vectors.plus(Vectors.plus(Vectors.scaled(axes[0], along), second, axes[1]), third, axes[2]);
    }

    /** A position in these coordinates. */
    record Point(double sinh, double cosh, double sin, double cos, double cosPhi, double sinPhi) {}

    /** Points on the axis, where the coordinates are singular, are moved off it by a negligible amount. */
    Point locate(double[] position) {
        double[] offset = Vectors.scaled(Vectors.plus(position, -1, centre), 1 / focus);
        double x = Vectors.dot(offset, axes[0]);
        double y = Vectors.dot(offset, axes[1]);
        double z = Vectors.dot(offset, axes[2]);
        if (y * y + z * z < 1e-22) {
            y = 1e-11;
        }
        double rho = Math.sqrt(y * y + z * z);
        // sinh²ξ and −sin²η are the roots of a quadratic. The smaller follows from the larger without cancellation.
        double difference = x * x + rho * rho - 1;
        double larger = Math.sqrt(0.5 * (Math.abs(difference) + Math.sqrt(difference * difference + 4 * rho * rho)));
        double sinh = difference > 0 ? larger : rho / larger;
        double cosh = Math.sqrt(1 + sinh * sinh);
        return new Point(sinh, cosh, rho / sinh, x / cosh, y / rho, z / rho);
    }
}
