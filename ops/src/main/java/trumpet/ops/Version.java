package trumpet.ops;

import java.util.Objects;
import picocli.CommandLine;

/** The version of this build. */
public final class Version implements CommandLine.IVersionProvider {
    /** The release number, followed by the launcher's digest of the sources or jars, which tells builds apart. */
    public static String text() {
        String release =
                Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unreleased");
        String build = System.getProperty("trumpet.build", "");
        return build.isEmpty() ? release : release + "+" + build;
    }

    @Override
    public String[] getVersion() {
        return new String[] {"trumpet " + text()};
    }
}
