/**
 * The card around the machine: its card manager, a SIM's own files and its toolkit runtime. The folders `access` and
 * `toolkit` belong to this same package, so that only what the API's natives call has to be public.
 */
package org.uiccsmith.simulator;
