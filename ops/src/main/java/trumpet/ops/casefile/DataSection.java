package trumpet.ops.casefile;

import trumpet.physics.initialdata.DataCase;
import trumpet.physics.initialdata.DataType;
import trumpet.physics.initialdata.DataTypes;
import trumpet.physics.initialdata.InitialData;
import trumpet.scheme.mesh.Domain;

/** Reads the section {@code initial-data}, by handing it to the type that it names in {@link DataTypes}. */
final class DataSection {
    private static final String SECTION = "initial-data";

    private DataSection() {}

    static DataType type(Setting root) {
        return root.get(SECTION + ".type").choice(DataTypes.ALL, DataType::name);
    }

    static InitialData read(Setting root, Domain domain, double adiabaticIndex) {
        DataType type = type(root);
        DataCase given = DataCase.of(root.get(SECTION), domain, adiabaticIndex);
        DataTypes.ALL.stream().filter(other -> !other.equals(type)).forEach(other -> refuseKeysOf(other, root));
        return type.builder().apply(given);
    }

    /** A key that is named after another type would be ignored, so its user has probably forgotten to set the type. */
    private static void refuseKeysOf(DataType other, Setting root) {
        for (DataType.Key key : other.keys()) {
            Setting setting = root.get(SECTION + "." + key.name());
            if ((key.name() + ".").startsWith(other.name() + ".")
                    && !setting.value().equals(CaseFile.KEYS.getValue(setting.key()))) {
                throw setting.error("needs initial-data.type = " + other.name());
            }
        }
    }

    /** Adds each type and its own keys, with their comments, to the end of the first section of case-keys.conf. */
    static String withKeysOfTypes(String schema) {
        StringBuilder added = new StringBuilder();
        for (DataType type : DataTypes.ALL) {
            added.append("\n\n  # Type `" + type.name() + "`: " + type.description());
            type.keys()
                    .forEach(key ->
                            added.append("\n  # " + key.comment() + "\n  " + key.name() + " = " + key.defaultValue()));
        }
        return new StringBuilder(schema).insert(schema.indexOf("\n}"), added).toString();
    }
}
