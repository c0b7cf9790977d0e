package trumpet.physics.initialdata;

/** Initial data that are given by their ADM variables. {@link AdmToBssnok} makes the evolved state from them. */
public interface AdmData extends InitialData {
    AdmPoint at(double[] position);

    @Override
    default void evaluate(double[] position, double[] state) {
        AdmToBssnok.write(at(position), state);
    }
}
