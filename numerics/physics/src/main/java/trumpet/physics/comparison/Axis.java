package trumpet.physics.comparison;

/** The points along one direction of a {@link Grid}. They are equally spaced in an index, of which x is a function. */
public sealed interface Axis {
    int points();

    /** The coordinate of a point, or of a ghost beyond the ends. */
    double position(int index);

    /** The first derivative of the position by the index. */
    double spacing(int index);

    /** The second derivative of the position by the index. */
    double stretch(int index);

    /** The point that a ghost copies, or −1 if the ghost keeps its initial state. */
    int source(int ghost);

    /** Whether the copy is a mirror image. */
    boolean mirrors();

    /** Equal cells from −½ on. */
    record Periodic(int points, double width) implements Axis {
        @Override
        public double position(int index) {
            return (index + 0.5) * width - 0.5;
        }

        @Override
        public double spacing(int index) {
            return width;
        }

        @Override
        public double stretch(int index) {
            return 0;
        }

        @Override
        public int source(int ghost) {
            return Math.floorMod(ghost, points);
        }

        @Override
        public boolean mirrors() {
            return false;
        }
    }

    /** From a mirror at 0 to a fixed boundary. The spacing is {@code finest} within {@code core}, and then grows. */
    record Stretched(int points, double finest, double core) implements Axis {
        @Override
        public double position(int index) {
            return core * StrictMath.sinh((index + 0.5) * finest / core);
        }

        @Override
        public double spacing(int index) {
            return finest * StrictMath.cosh((index + 0.5) * finest / core);
        }

        @Override
        public double stretch(int index) {
            return position(index) * finest * finest / (core * core);
        }

        @Override
        public int source(int ghost) {
            return ghost < 0 ? -1 - ghost : -1;
        }

        @Override
        public boolean mirrors() {
            return true;
        }
    }
}
