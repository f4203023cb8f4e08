package org.polypencil.cli.internal.write;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.polypencil.cli.internal.read.json.JsonValue;

/** An object of a response while it is being filled. {@link JsonWriter} lists the values that it may hold. */
public final class JsonObject {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** Starts an object with the fields {@code re} and {@code im}, as a root or an eigenvalue has them. */
    public static JsonObject of(Complex value) {
        return new JsonObject().put("re", value.getReal()).put("im", value.getImaginary());
    }

    /** Adds a field and returns this object. */
    public JsonObject put(String name, @Nullable Object value) {
        fields.put(name, value == null ? JsonValue.Marker.NULL : value);
        return this;
    }

    /** Returns whether a field's value stands for null. */
    public static boolean isNull(Object value) {
        return value == JsonValue.Marker.NULL;
    }

    /** Returns the fields, in the order in which they were added. */
    public Map<String, Object> fields() {
        return fields;
    }
}
