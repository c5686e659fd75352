"""slow_peer.py KIND COMMAND...

Runs COMMAND with its standard streams on real, non-blocking pipes, terminals or sockets. Its input
comes in drips, and its outputs start full and are read slowly. Passes on its bytes and its status.
"""
import os, pty, socket, subprocess, sys, termios, threading, time

kind, command = sys.argv[1], sys.argv[2:]
FILLER, END_OF_INPUT = b"\0", b"\4"


def channel():
    """A descriptor to read, and the one that writes to it."""
    if kind == "pipe":
        return os.pipe()
    if kind == "socket":
        return [end.detach() for end in socket.socketpair()]
    master, slave = pty.openpty()
    modes = termios.tcgetattr(slave)
    modes[1] &= ~termios.OPOST
    modes[3] &= ~termios.ECHO
    termios.tcsetattr(slave, termios.TCSANOW, modes)
    return master, slave


def fill(descriptor):
    try:
        while True:
            os.write(descriptor, FILLER * 512)
    except BlockingIOError:
        pass


def feed(descriptor, data):
    step = len(data) // 50 + 1
    with open(descriptor, "wb", closefd=kind != "terminal") as stream:
        for start in range(0, len(data), step):
            time.sleep(0.005)
            stream.write(data[start : start + step])
            stream.flush()
        if kind == "terminal":
            stream.write(END_OF_INPUT)


def drain(descriptor, stream):
    time.sleep(0.5)
    try:
        while data := os.read(descriptor, 3000):
            stream.write(data.replace(FILLER, b""))
            time.sleep(0.001)
    except OSError:  # How a terminal tells that its other side is closed.
        pass


stdin, to_stdin = channel()[:: -1 if kind == "terminal" else 1]
(from_stdout, stdout), (from_stderr, stderr) = channel(), channel()
for descriptor in stdin, stdout, stderr:
    os.set_blocking(descriptor, False)
fill(stdout)
fill(stderr)
child = subprocess.Popen(command, stdin=stdin, stdout=stdout, stderr=stderr)
threading.Thread(target=feed, args=(to_stdin, sys.stdin.buffer.read()), daemon=True).start()
readers = [
    threading.Thread(target=drain, args=pair)
    for pair in ((from_stdout, sys.stdout.buffer), (from_stderr, sys.stderr.buffer))
]
for reader in readers:
    reader.start()
status = child.wait()
is_changed = any(map(os.get_blocking, (stdin, stdout, stderr)))
os.close(stdout)
os.close(stderr)
for reader in readers:
    reader.join()
sys.exit("a shared descriptor was left blocking" if is_changed else status)
