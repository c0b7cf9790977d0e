package trumpet.actors;

import java.nio.file.Path;
import java.time.Instant;

/**
 * A run that a user has asked for.
 *
 * @param caseText the case with every key resolved
 * @param launch when it was started or resumed
 * @param minNodes work begins once this many nodes are there
 */
public record RunRequest(Path directory, String caseText, Instant launch, int minNodes) {}
