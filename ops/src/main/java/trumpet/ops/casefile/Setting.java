package trumpet.ops.casefile;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigOrigin;
import com.typesafe.config.ConfigRenderOptions;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueFactory;
import com.typesafe.config.ConfigValueType;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import trumpet.ops.BadInputException;
import trumpet.physics.initialdata.CaseValue;

/**
 * A value of a configuration file, with its key. Each accessor checks the value's type and range, and its error names
 * the file, the line and the key.
 */
record Setting(String key, ConfigValue value) implements CaseValue {
    private static final Pattern DECIMAL = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    /** The user's settings over the defaults. Any key that the defaults lack is refused. */
    static Setting checked(Config given, Config defaults) {
        Set<String> keys = defaults.entrySet().stream().map(Map.Entry::getKey).collect(Collectors.toSet());
        new Setting("", given.root()).allowOnly(keys);
        return new Setting("", given.withFallback(defaults).root());
    }

    @Override
    public BadInputException error(String complaint) {
        ConfigOrigin origin = value.origin();
        String file = origin.withLineNumber(-1).description();
        String place = file.contains("-keys.conf")
                ? "default"
                : file.startsWith("--set") ? file : origin.description().replaceAll(": (\\d+)", ":$1");
        return new BadInputException(place + ": " + key + ": " + complaint);
    }

    private BadInputException expected(String what) {
        return error("expected " + what + ", but found " + value.render(ConfigRenderOptions.concise()));
    }

    @Override
    public Setting allowOnly(Set<String> paths) {
        allowOnly("", paths);
        return this;
    }

    private void allowOnly(String prefix, Set<String> paths) {
        for (Map.Entry<String, ConfigValue> entry : new TreeMap<>(object()).entrySet()) {
            String path = prefix + entry.getKey();
            Setting child = new Setting(child(entry.getKey()), entry.getValue());
            boolean isSection = paths.stream().anyMatch(known -> known.startsWith(path + "."));
            if (isSection
                    || (!paths.contains(path) && entry.getValue() instanceof ConfigObject inner && !inner.isEmpty())) {
                child.allowOnly(path + ".", paths);
            } else if (!paths.contains(path) || entry.getKey().contains(".")) {
                throw child.error("unknown key; the nearest valid one is " + Spelling.nearest(path, paths));
            }
        }
    }

    private String child(String name) {
        return key.isEmpty() ? name : key + "." + name;
    }

    private ConfigObject object() {
        if (value instanceof ConfigObject object) {
            return object;
        }
        throw expected("keys in { braces }");
    }

    @Override
    public Optional<Setting> find(String name) {
        return Optional.ofNullable(object().get(name)).map(found -> new Setting(child(name), found));
    }

    @Override
    public Setting get(String path) {
        int dot = path.indexOf('.');
        return dot > 0
                ? get(path.substring(0, dot)).get(path.substring(dot + 1))
                : find(path).orElseThrow(() -> error("needs the key " + path));
    }

    boolean isList() {
        return value instanceof ConfigList;
    }

    @Override
    public List<Setting> list() {
        if (value instanceof ConfigList list) {
            return IntStream.range(0, list.size())
                    .mapToObj(n -> new Setting(key + "[" + n + "]", list.get(n)))
                    .toList();
        }
        throw expected("a list in [brackets]");
    }

    List<Setting> list(int fewest, int most) {
        if (list().size() < fewest || list().size() > most) {
            throw expected((fewest == most ? "" : fewest + " to ") + most + " entries (decimals take a point)");
        }
        return list();
    }

    @Override
    public String text() {
        if (value instanceof ConfigObject || isList() || value.valueType() == ConfigValueType.NULL) {
            throw expected("a single value");
        }
        return value.unwrapped().toString().strip();
    }

    boolean is(String word) {
        return text().equalsIgnoreCase(word);
    }

    @Override
    public double number() {
        double number = DECIMAL.matcher(text()).matches() ? Double.parseDouble(text()) : Double.NaN;
        if (!Double.isFinite(number)) {
            throw expected("a number");
        }
        return number;
    }

    @Override
    public double number(DoublePredicate valid, String range) {
        if (!valid.test(number())) {
            throw expected("a number " + range);
        }
        return number();
    }

    @Override
    public double positive() {
        return number(x -> x > 0, "above 0");
    }

    /** A simulation time between events, infinite for {@code never}. */
    double interval() {
        return is("never") ? Double.POSITIVE_INFINITY : positive();
    }

    double nonNegative() {
        return number(x -> x >= 0, "of 0 or more");
    }

    @Override
    public int integer(int least, int most) {
        if (number() != Math.rint(number()) || number() < least || number() > most) {
            throw expected("a whole number from " + least + " to " + most);
        }
        return (int) number();
    }

    @Override
    public double[] vector(int fewest) {
        return Arrays.copyOf(
                list(fewest, 3).stream().mapToDouble(Setting::number).toArray(), 3);
    }

    @Override
    public boolean flag() {
        return choice(Map.of("true", true, "yes", true, "on", true, "false", false, "no", false, "off", false));
    }

    /** A number without a unit is in seconds. */
    Duration duration() {
        if (is("never")) {
            return Duration.ofSeconds(Long.MAX_VALUE);
        }
        try {
            String spelt = DECIMAL.matcher(text()).matches()
                    ? text() + "s"
                    : text().toLowerCase(Locale.ROOT).replaceFirst("min$", "m");
            Duration duration = ConfigValueFactory.fromAnyRef(spelt).atKey("d").getDuration("d");
            if (duration.isNegative() || duration.isZero()) {
                throw expected("a duration above 0");
            }
            return duration;
        } catch (ConfigException e) {
            throw expected("a duration such as 90s, 30m or 12h, or never");
        }
    }

    <T> T choice(Map<String, T> options) {
        T chosen = options.get(text().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (chosen == null) {
            throw expected("one of " + String.join(", ", new TreeSet<>(options.keySet())));
        }
        return chosen;
    }

    <T> T choice(List<T> options, Function<T, String> name) {
        return choice(options.stream().collect(Collectors.toMap(name, option -> option)));
    }

    /** Constants are spelt in lower case with hyphens. */
    <E extends Enum<E>> E choice(Class<E> type) {
        return choice(List.of(type.getEnumConstants()), Setting::spelling);
    }

    static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
