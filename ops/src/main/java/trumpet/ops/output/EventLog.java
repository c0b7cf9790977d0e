package trumpet.ops.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import trumpet.ops.warnings.Warning;

/** Follows a run's events.log, whose lines are a time stamp and an event. It reads each line once. */
public final class EventLog {
    private static final String WITHDRAWAL = "warning withdrawn";
    private static final int RECENT = 50;

    private final RunDirectory directory;
    private final Deque<String> recent = new ArrayDeque<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private long position;

    public EventLog(RunDirectory directory) {
        this.directory = directory;
    }

    /** The event that ends the warning with this headline. */
    static String withdrawal(String headline, double time) {
        return String.format(Locale.ROOT, "%s, as the run starts again from t = %.3f: %s", WITHDRAWAL, time, headline);
    }

    /** The events since the last call, without their time stamps. A log that cannot be read now has none. */
    public synchronized List<String> readOn() {
        List<String> events = new ArrayList<>();
        try (FileChannel file = FileChannel.open(directory.events())) {
            if (file.size() < position) {
                // The directory now holds another run.
                position = 0;
                recent.clear();
                warnings.clear();
            }
            Lines.visit(file, position, line -> {
                position = line.end();
                return events.add(take(line.text()));
            });
        } catch (IOException e) {
            return events;
        }
        return events;
    }

    private String take(String line) {
        recent.addLast(line);
        if (recent.size() > RECENT) {
            recent.removeFirst();
        }
        String event = line.substring(line.indexOf(' ') + 1);
        if (event.startsWith(Warning.PREFIX)) {
            warnings.add(event);
        } else if (event.startsWith(WITHDRAWAL)) {
            String headline = event.substring(event.indexOf(": ") + 2);
            warnings.removeIf(warning -> Warning.headlineOf(warning).equals(headline));
        }
        return event;
    }

    /** The last lines, with their time stamps. */
    public synchronized List<String> recent() {
        readOn();
        return List.copyOf(recent);
    }

    /** The lines of the warnings that have not been withdrawn, oldest first. */
    public synchronized List<String> warnings() {
        readOn();
        return List.copyOf(warnings);
    }
}
