/**
 * Random WizPL programs, and a plain evaluator for them. The generator builds a tree, which is
 * printed for the compiler and walked by the evaluator. Only {@code CompiledInstance} and {@code
 * Host} know the product, so the evaluator cannot share a mistake with the compiler.
 */
@NullMarked
package org.wizeye.wizpl.random;

import org.jspecify.annotations.NullMarked;
