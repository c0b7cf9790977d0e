package trumpet.ops.pictures;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import trumpet.ops.output.RunDirectory;
import trumpet.ops.output.SeriesReader;
import trumpet.ops.output.Table;

/** The time series of one run that charts have asked for. Asking again reads only their new rows. */
final class ChartSeries {
    private final RunDirectory directory;
    private final Map<String, SeriesReader> readers = new ConcurrentHashMap<>();

    ChartSeries(RunDirectory directory) {
        this.directory = directory;
    }

    RunDirectory directory() {
        return directory;
    }

    Table read(String fileName) throws IOException {
        return readers.computeIfAbsent(
                        fileName, name -> new SeriesReader(directory.root().resolve(name)))
                .read();
    }
}
