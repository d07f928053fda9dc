package io.gridrisk.events.internal.study;

import io.gridrisk.events.StudySpec;
import java.util.Map;

/** What a study of one version needs: that version, and those of all the models it refers to. */
public record Pins(Map<String, StudySpec.Pin> models) {}
