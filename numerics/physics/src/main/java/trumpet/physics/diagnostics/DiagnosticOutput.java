package trumpet.physics.diagnostics;

import java.io.IOException;
import java.util.List;

/** The run directory, as a {@link Diagnostic} writes to it at the end of one step. */
public interface DiagnosticOutput {
    /** Appends to a CSV time series. The first row that the file ever gets gives it its header. */
    void appendRows(String file, List<Row> rows) throws IOException;

    /** Appends a line to any other time series. The header and the line end with a newline. */
    void appendLine(String file, String header, String line) throws IOException;

    /** Writes this step's table of a cut, which is numbered from 1. */
    void writeCut(int number, List<Row> rows);

    void writeSlice(List<Tile> tiles);

    void writeVolume(List<Tile> tiles);

    /** The run's work up to this step. */
    Counts counts();

    /** Whether the run's series have columns for the errors against an exact solution. */
    boolean reportsErrors();
}
