"""IFC's compressed GlobalId, for MatchingTests.AGuidIsCompressedAsInIfc: a GUID's 128 bits as 22 digits of base 64."""

from string import ascii_lowercase, ascii_uppercase, digits
from uuid import UUID

DIGITS = digits + ascii_uppercase + ascii_lowercase + "_$"


def expand(global_id):
    number = 0
    for digit in global_id:
        number = 64 * number + DIGITS.index(digit)
    return str(UUID(int=number))


for global_id, guid in [
    ("21cfJqjBrAYPx7_nmylwi1", "819a94f4-b4bd-4a89-9ec7-fb1c3cbfab01"),
    ("3$$$$$$$$$$$$$$$$$$$$$", "ffffffff-ffff-ffff-ffff-ffffffffffff"),
]:
    print(f"{global_id}: {expand(global_id)} (the test has {guid})")
    if expand(global_id) != guid:
        raise SystemExit(f"{global_id} is not {guid}")
