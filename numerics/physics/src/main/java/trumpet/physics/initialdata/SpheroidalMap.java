package trumpet.physics.initialdata;

/**
 * Maps the spheroidal coordinate ξ or η to [0, 1], by the logarithm of the distance from the punctures. Each factor of
 * distance then gets the same share of a grid, however small the holes are against their separation. Lengths are in
 * units of half the separation. Sine and cosine are the hyperbolic ones for ξ.
 */
sealed interface SpheroidalMap {
    /**
     * A place on [0, 1].
     *
     * @param share the mapped coordinate
     * @param rest 1 − share, without cancellation
     * @param slope the derivative of the share with respect to ξ or η
     */
    record Place(double share, double rest, double slope) {}

    /** The sine and cosine of ξ or η. */
    record Angle(double sine, double cosine) {}

    /** The range of the logarithm. */
    double width();

    Place place(Angle angle);

    Angle angle(double share);

    /** The share is linear in log((z + inner) / (z + outer)), with z = cosh ξ − 1. Infinity is at 1. */
    record Radial(double inner, double outer, double width) implements SpheroidalMap {
        Radial(double inner, double outer) {
            this(inner, outer, StrictMath.log(outer / inner));
        }

        @Override
        public Place place(Angle angle) {
            double z = angle.sine() * angle.sine() / (1 + angle.cosine());
            double span = outer - inner;
            return new Place(
                    StrictMath.log1p(z * span / ((z + outer) * inner)) / width,
                    StrictMath.log1p(span / (z + inner)) / width,
                    angle.sine() * span / ((z + inner) * (z + outer) * width));
        }

        @Override
        public Angle angle(double share) {
            double z = -inner * StrictMath.expm1(share * width) / StrictMath.expm1((share - 1) * width);
            return new Angle(Math.sqrt(z * (z + 2)), 1 + z);
        }
    }

    /** The share is linear in log((1 + cos η + second) / (1 − cos η + first)). The first puncture is at 1. */
    record Polar(double first, double second, double width) implements SpheroidalMap {
        Polar(double first, double second) {
            this(first, second, StrictMath.log1p(2 / first) + StrictMath.log1p(2 / second));
        }

        @Override
        public Place place(Angle angle) {
            double far = 1 + Math.abs(angle.cosine());
            double near = angle.sine() * angle.sine() / far;
            double toFirst = angle.cosine() > 0 ? near : far;
            double toSecond = angle.cosine() > 0 ? far : near;
            return new Place(
                    StrictMath.log1p(toSecond * (2 + first + second) / (second * (toFirst + first))) / width,
                    StrictMath.log1p(toFirst * (2 + first + second) / (first * (toSecond + second))) / width,
                    -angle.sine() * (1 / (toFirst + first) + 1 / (toSecond + second)) / width);
        }

        @Override
        public Angle angle(double share) {
            double ratio = second / (2 + first) * StrictMath.exp(share * width);
            double toSecond = second * StrictMath.expm1(share * width) / (1 + ratio);
            double toFirst = first * StrictMath.expm1((1 - share) * width) / (1 + 1 / ratio);
            return new Angle(Math.sqrt(toFirst * toSecond), (toSecond - toFirst) / 2);
        }
    }
}
