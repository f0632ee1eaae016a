/** MOA streams whose instances carry graphs. */
@NullMarked
package moa.streams;

import org.jspecify.annotations.NullMarked;
