"""Whatever a path leads to, no file is harmed and no result is lost."""
import os
import re
import resource
import shutil
import socket
import subprocess
import unittest
from pathlib import Path

from support import FIXTURES, MATCHTOP, WITH_CAIRO, Case, Pty, main, wait_for

RUN = ("run", "--arrivals", "3000", "-d", "2", "--format", "csv")
# It would take hours, so a refusal has come before the work.
LONG_RUN = ("run", "--arrivals", "1e11")
NOBODY = 65534
needs_root = unittest.skipUnless(os.geteuid() == 0, "needs root")


def limit_files_to(size):
    return lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))


class Files(Case):
    def setUp(self):
        super().setUp()
        self.results = self.call(*RUN).stdout

    def file(self, name, text="old\n", mode=0o644):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        path.chmod(mode)
        return path

    def names(self):
        return sorted(str(path.relative_to(self.folder)) for path in self.folder.rglob("*"))

    def unprivileged(self):
        if os.geteuid() != 0:
            return {}
        self.folder.chmod(0o755)
        return {"program": shutil.copy(MATCHTOP, self.folder), "user": NOBODY, "group": NOBODY}

    def test_a_descriptor_is_added_to_under_any_of_its_names(self):
        (self.folder / "link").symlink_to("/dev/stderr")
        cases = [("/dev/stderr", "stderr"), ("/dev/fd/1", "stdout"), ("/dev/stdout", "stdout"),
                 ("link", "stderr"), ("/dev/./fd/../fd/2", "stderr"), ("log", "stdout")]
        for name, stream in cases:
            log = self.file("log")
            with open(log, "a") as file:
                self.call(*RUN, "-o", name, **{stream: file})
            self.assertEqual(log.read_text(), "old\n" + self.results, name)

    def test_a_file_that_standard_output_has_emptied_is_replaced(self):
        with open(self.folder / "out", "w") as file:
            print("stray", file=file, flush=True)
            self.call(*RUN, "-o", "out", stdout=file, stderr=file)
        self.assertEqual((self.folder / "out").read_text(), self.results)

    def test_other_descriptors(self):
        self.needs_proc()
        log = self.file("log")
        with open(log, "a") as file:
            self.call(*RUN, "-o", f"/proc/self/fd/{file.fileno()}", pass_fds=[file.fileno()])
            self.call(*RUN, "-o", f"/proc/{os.getpid()}/fd/{file.fileno()}")
        with open(log) as file:
            self.call(*LONG_RUN, "-o", "/dev/stdin", stdin=file, status=1)
        self.assertEqual(log.read_text(), "old\n" + 2 * self.results)

    def test_a_named_pipe_gets_it_all(self):
        os.mkfifo(self.folder / "pipe")
        with subprocess.Popen(["cat", self.folder / "pipe"], stdout=subprocess.PIPE, text=True) as cat:
            self.addCleanup(cat.kill)
            self.call(*RUN, "-o", "pipe")
            self.assertEqual(cat.stdout.read(), self.results)

    def test_what_cannot_be_written_is_found_before_the_work(self):
        self.file("plainfile")
        self.file("kept", mode=0o444)
        (self.folder / "loop").symlink_to("loop")
        (self.folder / "astray").symlink_to("nowhere/out.csv")
        with socket.socket(socket.AF_UNIX) as own:
            own.bind(str(self.folder / "socket"))
        before = self.names()
        for name, cause in (("plainfile/out.csv", "Not a directory"), ("newdir/", "names a folder"),
                            (".", "names a folder"), ("newdir/out.csv", "No such"), ("loop", "links"),
                            ("astray", "No such"), ("kept", "denied"), ("x" * 300, "too long"),
                            ("/dev/fd/77", "not open"), ("socket", "")):
            self.assertRegex(self.call(*LONG_RUN, "-o", name, status=1).stderr,
                             f"cannot write {re.escape(name)}: .*{cause}")
        if WITH_CAIRO:
            self.call(*LONG_RUN, "--plot", "plainfile/a.svg", status=1)
        self.assertEqual(self.names(), before)

    def test_a_read_only_folder(self):
        user = self.unprivileged()
        target = self.file("closed/out.csv", "old\n" * 999, 0o666)
        target.parent.chmod(0o555)
        self.call(*RUN, "-o", target, **user)
        self.assertEqual(target.read_text(), self.results)
        self.assertIn("denied", self.call(*LONG_RUN, "-o", "closed/new.csv", status=1, **user).stderr)

    def test_leftover_temporary_files_are_left_alone(self):
        def litter():
            for name in (".matchtop-%d.tmp", ".matchtop-%d-0.tmp", ".matchtop-%d-1.tmp"):
                self.file(name % os.getpid())

        self.call(*RUN, "-o", "out.csv", preexec_fn=litter)
        self.assertEqual([(self.folder / name).read_text() for name in self.names()],
                         ["old\n"] * 3 + [self.results])

    def test_links_stay_links(self):
        (self.folder / "inner").mkdir()
        (self.folder / "inner/dangling").symlink_to("../onward")
        (self.folder / "onward").symlink_to("inner/end.csv")
        for _ in ("dangles", "leads to a file"):
            self.call(*RUN, "-o", "inner/dangling")
            self.assertEqual((self.folder / "inner/end.csv").read_text(), self.results)
            self.assertTrue(all((self.folder / n).is_symlink() for n in ("inner/dangling", "onward")))
        os.link(self.file("first"), self.folder / "second")
        self.call(*RUN, "-o", "second")
        self.assertEqual((self.folder / "first").read_text(), self.results)

    def test_permissions_and_attributes_stay(self):
        path = self.file("out.csv", mode=0o640)
        self.call(*RUN, "-o", path)
        self.assertEqual(path.stat().st_mode & 0o777, 0o640)
        try:
            os.setxattr(path, "user.note", b"mine")
        except (AttributeError, OSError):
            self.skipTest("needs extended attributes")
        self.call(*RUN, "-o", path)
        self.assertEqual(os.getxattr(path, "user.note"), b"mine")

    @needs_root
    def test_a_file_keeps_its_owner(self):
        theirs = self.file("theirs.csv")
        os.chown(theirs, NOBODY, NOBODY)
        self.call(*RUN, "-o", theirs)
        self.assertEqual((theirs.stat().st_uid, theirs.stat().st_gid, theirs.read_text()),
                         (NOBODY, NOBODY, self.results))
        roots = self.file("open/roots.csv", mode=0o666)
        roots.parent.chmod(0o777)
        self.call(*RUN, "-o", roots, **self.unprivileged())
        self.assertEqual((roots.stat().st_uid, roots.read_text()), (0, self.results))

    def test_a_full_disk_leaves_the_old_file_whole(self):
        self.env["TMPDIR"] = str(self.folder)
        for old in ("old\n", "old\n" * 999):
            for linked in (False, True):
                path = self.file("out", old)
                if linked:
                    os.link(path, self.folder / "twin")
                before = self.names()
                self.call(*RUN, "-o", path, status=1, preexec_fn=limit_files_to(99))
                self.assertEqual((path.read_text(), self.names()), (old, before))
            (self.folder / "twin").unlink()

    @unittest.skipUnless(os.path.exists("/dev/full"), "needs /dev/full")
    def test_a_result_that_cannot_be_written_after_all_is_kept_elsewhere(self):
        self.env["TMPDIR"] = str(self.folder)
        complaint = self.call(*RUN, "-o", "/dev/full", status=1).stderr
        kept = re.search("No space left on device; it is kept in (.*)", complaint)[1]
        self.assertEqual(Path(kept).read_text(), self.results)

    def test_output_never_replaces_input(self):
        pool = self.file("pool.csv", (FIXTURES / "pool/sheet.csv").read_text())
        self.file("s.ini", "pool = pool.csv\n")
        self.refused("being read", "pool", "--pool", "pool.csv", "-o", pool)
        self.refused("being read", "run", "--scenario", "s.ini", "-o", "./s.ini")
        self.refused("being read", "run", "--scenario", "s.ini", "-o", "pool.csv")
        for name in ("current.wmd", "current.dat"):
            self.file(name, (FIXTURES / "pool" / name).read_text())
        self.refused("being read", "pool", "--pool", "current.wmd", "-o", "current.dat")
        self.call("pool", "--pool", "pool.csv", "-o", self.file("pool.dat"))
        self.refused("same file", "run", "-o", "a.svg", "--plot", "./a.svg")
        self.call("pool", "--pool", "saidman", "--pairs", 9, "-o", self.file("saidman"))

    def test_text_never_replaces_a_workbook(self):
        for data in ((FIXTURES / "inputs/xlsx-plain.xlsx").read_bytes(), b"\xd0\xcf\x11\xe0\xa1"):
            (self.folder / "book").write_bytes(data)
            self.refused("book is a workbook", "theory", "-o", "book")
            self.assertEqual((self.folder / "book").read_bytes(), data)
        self.call("theory", "-o", self.file("text.xlsx", "PKD1"))


class Settings(Case):
    def setUp(self):
        super().setUp()
        self.path = self.folder / ".config/matchtop/settings.ini"

    def holding(self, text):
        self.path.parent.mkdir(parents=True)
        self.path.write_text(text)

    def next_theme(self, message, **env):
        pty = Pty(self, "--paused", **env).until(b"PAUSED")
        pty.send(b"c")
        pty.until(message).send(b"q")
        self.assertEqual(pty.status(), 0)

    def test_it_says_where_the_theme_is_kept_and_keeps_the_comments(self):
        self.holding("; mine\n[settings]\n\ntheme = dark ; at home\nversion = 1\n")
        self.next_theme(b"~/.config/matchtop/settings.ini")
        self.assertEqual(self.path.read_text(),
                         "; mine\n[settings]\n\ntheme = light ; at home\nversion = 1\n")

    def test_the_charts_raise_the_version_and_keep_the_rest(self):
        self.holding("")
        for old, new in (("[settings]\nversion = 1 ; old\ntheme = dark\n",
                          "[settings]\nversion = 2 ; old\ntheme = dark\ncharts = blocks\n"),
                         ("theme = dark", "theme = dark\nversion = 2\ncharts = blocks\n"),
                         ("charts = Braille # mine\nversion = 2 # new\n", "charts = blocks # mine\nversion = 2 # new\n")):
            self.path.write_text(old)
            pty = Pty(self, "--paused").until(b"PAUSED")
            pty.send(b"C")
            pty.until(b"kept")
            self.assertEqual(self.path.read_text(), new)

    @unittest.skipUnless(WITH_CAIRO, "needs cairo")
    def test_forced_pixels_are_not_remembered(self):
        pty = Pty(self, "--paused", "--charts", "pixels").until(b"PAUSED")
        for way in ("braille", "blocks", "auto"):
            pty.send(b"C")
            wait_for(lambda: pty.read() and self.path.exists() and way in self.path.read_text())

    def test_a_bad_way_of_drawing_is_named_and_stops_nothing(self):
        self.holding("[settings]\nversion = 2\ncharts = dots\ntheme = light\n")
        pty = Pty(self, "--paused").until(b"settings.ini:3").until(b"'dots'").until(b"[48;5;231m")
        pty.send(b"C")
        pty.until(b"kept")
        self.assertEqual(self.path.read_text(), "[settings]\nversion = 2\ncharts = blocks\ntheme = light\n")

    def test_those_of_a_later_release_are_not_written_over(self):
        self.holding("[settings]\nversion = 99\n")
        self.next_theme(b"remembered")
        self.assertEqual(self.path.read_text(), "[settings]\nversion = 99\n")

    def test_read_only_ones_are_not_written_over(self):
        self.holding("theme = dark\n")
        self.path.chmod(0o444)
        self.next_theme(b"denied")
        self.assertEqual(self.path.read_text(), "theme = dark\n")

    @needs_root
    def test_root_makes_nothing_in_the_home_of_a_user(self):
        os.chown(self.folder, NOBODY, NOBODY)
        self.next_theme(b"another")
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_a_missing_home_stops_nothing(self):
        for home in (None, "/dev/null/home"):
            self.next_theme(b"remembered", HOME=home)


main()
