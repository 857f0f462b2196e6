/** The state graphs of model checkers: Aldebaran, PRISM and Storm. */
@NullMarked
package io.graphtool.io.internal.read.models;

import org.jspecify.annotations.NullMarked;
