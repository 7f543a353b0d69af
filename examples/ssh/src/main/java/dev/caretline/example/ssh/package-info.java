/** An Apache MINA SSHD server on the push API. */
@NullMarked
package dev.caretline.example.ssh;

import org.jspecify.annotations.NullMarked;
