package io.plimsoll.physics.morison;

import java.util.Map;

/** A frame's joints by name. */
public record Joints(Map<String, Joint> byName) {

    public Joints {
        byName = Map.copyOf(byName);
    }
}
