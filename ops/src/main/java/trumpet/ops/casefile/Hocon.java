package trumpet.ops.casefile;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import java.io.File;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import trumpet.ops.BadInputException;

/** Parses HOCON, with errors that name the file and line. Only local files can be included. */
final class Hocon {
    private static final int DEEPEST_PATH = 32;

    private static final String SET = "--set ";

    private Hocon() {}

    static Config read(Path file) {
        return read(file, List.of());
    }

    static Config parse(String text, String source) {
        return parse(SourceText.tidy(text, source), source, List.of());
    }

    /** {@code changes} are the KEY=VALUE of {@code --set}; later ones win. */
    static Config overridden(Config base, List<String> changes) {
        Config config = base;
        for (String change : changes) {
            if (!change.contains("=")) {
                throw new BadInputException(SET + change + ": expected KEY=VALUE");
            }
            config = parse(change, SET + change).withFallback(config);
        }
        try {
            return config.resolve();
        } catch (ConfigException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
    }

    /** Whether a key of a config from {@link #overridden} has its value from one of the changes. */
    static boolean isOverridden(Config config, String key) {
        return config.hasPath(key)
                && config.getValue(key).origin().description().startsWith(SET);
    }

    private static Config read(Path file, List<Path> including) {
        Path absolute = file.toAbsolutePath().normalize();
        if (including.contains(absolute) || including.size() > DEEPEST_PATH) {
            throw new BadInputException(file + " includes itself");
        }
        return parse(
                SourceText.read(file),
                file.toString(),
                Stream.concat(including.stream(), Stream.of(absolute)).toList());
    }

    private static Config parse(String text, String source, List<Path> files) {
        try {
            return ConfigFactory.parseString(
                    text,
                    ConfigParseOptions.defaults()
                            .setOriginDescription(source)
                            .setIncluder(new LocalIncluder(source, files)));
        } catch (ConfigException e) {
            int line = e.origin() == null ? -1 : e.origin().lineNumber();
            boolean comma = text.lines()
                    .skip(Math.max(0, line - 2))
                    .limit(2)
                    .anyMatch(near -> near.matches("[^#\\[]*[=:]\\s*-?\\d+,\\d.*"));
            throw new BadInputException(
                    e.getMessage() + (comma ? "\nA number there seems to have a decimal comma; write a point." : ""));
        } catch (StackOverflowError e) {
            throw new BadInputException(source + " nests its keys too deeply");
        }
    }

    /** {@code files} ends with the file being read. */
    private record LocalIncluder(String source, List<Path> files)
            implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
        @Override
        public ConfigIncluder withFallback(ConfigIncluder fallback) {
            return this;
        }

        @Override
        public ConfigObject include(ConfigIncludeContext context, String name) {
            if (name.matches("[a-zA-Z]{2,}:.*")) {
                throw refusal(name);
            }
            return read(
                            files.isEmpty()
                                    ? Path.of(name)
                                    : files.get(files.size() - 1).resolveSibling(name),
                            files)
                    .root();
        }

        @Override
        public ConfigObject includeFile(ConfigIncludeContext context, File file) {
            return include(context, file.getPath());
        }

        @Override
        public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
            throw refusal(url.toString());
        }

        @Override
        public ConfigObject includeResources(ConfigIncludeContext context, String name) {
            throw refusal(name);
        }

        private BadInputException refusal(String name) {
            return new BadInputException(source + " includes " + name + ", but only local files can be included");
        }
    }
}
