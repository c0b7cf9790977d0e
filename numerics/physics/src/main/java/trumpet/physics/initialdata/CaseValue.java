package trumpet.physics.initialdata;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;

/** A value in a case file. Each method checks the value, and if it is wrong throws an error that names its line. */
public interface CaseValue {
    /** The value of a key inside this section. The path may have dots. */
    CaseValue get(String path);

    /** The value of a key that may be absent, as in an entry of a list. */
    Optional<? extends CaseValue> find(String name);

    /** Refuses keys in this section other than the given ones. */
    CaseValue allowOnly(Set<String> paths);

    List<? extends CaseValue> list();

    String text();

    boolean flag();

    double number();

    /** {@code range} completes the complaint "expected a number …". */
    double number(DoublePredicate valid, String range);

    double positive();

    int integer(int least, int most);

    /** Three coordinates, of which those beyond {@code fewest} may be left out and are then zero. */
    double[] vector(int fewest);

    /** An error to throw, which reports the complaint with this key and its place in the file. */
    RuntimeException error(String complaint);
}
