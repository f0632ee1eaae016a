/** The MOA tasks on graph streams: options in, one call to the core, files and a text out. */
@NullMarked
package moa.tasks;

import org.jspecify.annotations.NullMarked;
