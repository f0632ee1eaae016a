/** Evaluators for MOA's own tasks. */
@NullMarked
package moa.evaluation;

import org.jspecify.annotations.NullMarked;
