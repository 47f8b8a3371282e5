package io.plimsoll.kernel.stored;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The name under which a checkpoint stores a record component or an enum constant. The Java name may change freely. The
 * stored name is part of the checkpoint's format, and must never change.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.FIELD})
public @interface Stored {
    String value();

    /** The first format that has this component. It is read as null from an older checkpoint, so it must be nullable. */
    int since() default 1;

    /** Whether a checkpoint of format 1 may leave it out, because the first servers to write that format lacked it. */
    boolean optionalInFormat1() default false;
}
