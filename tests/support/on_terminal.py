"""on_terminal.py PAUSE AWAITED COMMAND...

Runs COMMAND on a real terminal, and prints all that it shows there. Our standard input is typed in
after PAUSE seconds. Once AWAITED shows, the file `seen` is made, for the command to notice.
"""
import os, pty, sys, termios, time

pause, awaited, command = float(sys.argv[1]), sys.argv[2].encode(), sys.argv[3:]
typed = sys.stdin.buffer.read()
child, terminal = pty.fork()
if child == 0:
    os.execvpe(command[0], command, {**os.environ, "TERM": "xterm"})
modes = termios.tcgetattr(terminal)
modes[3] &= ~termios.ECHO
termios.tcsetattr(terminal, termios.TCSANOW, modes)
time.sleep(pause)
os.write(terminal, typed + b"\4")
shown = b""
try:
    while data := os.read(terminal, 4096):
        shown += data
        if awaited in shown:
            open("seen", "w").close()
except OSError:  # How a terminal tells that its other side is closed.
    pass
sys.stdout.buffer.write(shown)
sys.exit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
