package org.cimbra.norm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.cimbra.base.Messages;
import org.cimbra.base.Text;

/**
 * A norm's tables and formulas for nonstructural components, registered with
 * {@code @ServiceProvider(service = ComponentMethod.class)}. It holds no state.
 */
public interface ComponentMethod {
    /** Stored in projects, and the first part of the id of each of its values. */
    String id();

    /** {@code components.title}; {@code components.lead}, which opens its part of the report; {@code components.anchors},
     * the clause on anchors; {@code group.TYPE} for each type; and parameters and values as for a norm. */
    Messages messages();

    /** Whether it is the method that a norm, by its id, prescribes. */
    boolean belongsTo(String normId);

    /** The rows of its tables. */
    List<Type> types();

    /** The keys that a component may have for this method. */
    List<Parameter> parameters();

    /** Writes what all components share. Throws {@link InputException} if the building lacks something. */
    Sizer begin(Worksheet sheet, Host host);

    default Text title() {
        return messages().get("components.title");
    }

    /**
     * A row of a table.
     *
     * @param factors the row's figures, for a catalogue
     * @param equivalents the nearest row of other methods, by their ids
     */
    record Type(String id, Text family, Text name, Text factors, String clause, Map<String, String> equivalents) {
        public Type {
            equivalents = Map.copyOf(equivalents);
        }
    }

    /** The building that holds the components. */
    interface Host {
        /** Whether this is the method of the project's own norm. */
        boolean isOwnNorm();

        /** A value of the project's norm by its id, such as {@code protectionLevel}. */
        Optional<Value> value(String id);

        /** The elastic design spectrum. */
        Spectrum spectrum();

        /** {@code hn}: the top story above the base. */
        Value height();

        /** The design period of each direction; none where it is not known. */
        List<Value> periods();
    }

    /** One component. */
    interface Component {
        /** Always one of the method's types; empty where the engineer gives the factors instead. */
        Optional<String> type();

        /** Named {@code W}. */
        Value weight();

        /** {@code hi}: its story above the base. */
        Value height();

        /** {@code storyDrift}: the larger design displacement across the stories above and below it. */
        Optional<Value> drift();

        /** {@code serviceStoryDrift}: the same under the service earthquake. */
        Optional<Value> serviceDrift();

        /**
         * Defines {@code af} on a sheet, where the project asks for the motions of its histories: the greatest acceleration,
         * in g, of something with this period on the component's floor. A period of zero gives the floor's own.
         */
        default Optional<Value> floorAcceleration(Worksheet sheet, DoubleSupplier period) {
            return Optional.empty();
        }
    }

    /** The method at one building. */
    @FunctionalInterface
    interface Sizer {
        /**
         * Defines the yes-or-no {@code required} and the forces {@code Fp} and {@code Fv}. It may also define
         * {@code Fa}, the horizontal force on anchors where it is not Fp; {@code supportForce}, a downward force that
         * the supports must resist alone; and {@code displacement}, which the component must accommodate.
         *
         * @param sheet the component's own, whose parameters are its keys
         * @return reminders of the detailing rules that concern it
         */
        List<Text> size(Worksheet sheet, Component component);
    }
}
