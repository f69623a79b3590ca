"""Lessons: their files, their claims and their handouts."""
from support import Case, main

STEP = "[step]\nsteady = no\nask = a\ntell = b\n"


class Files(Case):
    def write(self, title, version=1, rest=b""):
        (self.folder / "own.ini").write_bytes(
            b"[scenario]\nversion = %d\n[lesson]\ntitle = %s\n%s%s" % (version, title, STEP.encode(), rest))

    def title(self):
        return self.call("lesson", "own.ini").stdout.splitlines()[0]

    def test_an_old_lesson_in_windows_1252_is_read_right(self):
        for title in ("Marché apparié", "„groß“", "« café » – l’été", "Ações, 5 € ± 1"):
            self.write(title.encode("cp1252"))
            self.assertEqual(self.title(), title)

    def test_a_stray_byte_in_a_comment_spoils_nothing(self):
        for stray in (b"\xe9", b"\x81"):
            self.write("Geduld für λ".encode(), 3, b"; " + stray + b"\n")
            self.assertEqual(self.title(), "Geduld für λ")

    def test_words_that_would_be_misread_are_refused_by_name(self):
        for title, version in (("Терпение".encode("cp1251"), 1), ("Υπομονή".encode("cp1253"), 1),
                               ("忍耐について".encode("shift_jis"), 1), ("Cierpliwość".encode("cp1250"), 3),
                               ("Marché léger".encode("cp850"), 1), ("Café".encode("cp1252"), 3),
                               ("für".encode() + b" \xe9", 1), (b"Patience \xff", 1)):
            with self.subTest(title):
                self.write(title, version)
                self.refused("own.ini:4: these words are not UTF-8", "lesson", "own.ini")


main()
