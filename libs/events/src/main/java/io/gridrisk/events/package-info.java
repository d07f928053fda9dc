/** The events that pass between the services, as asyncapi.yaml describes them. */
@NullMarked
package io.gridrisk.events;

import org.jspecify.annotations.NullMarked;
