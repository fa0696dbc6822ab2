"""Holds today's header against each released one: no constant, field or signature has moved."""
import re
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
TODAY = HERE.parents[1] / "common/include"


def code_of(folder):
    return re.sub(r"/\*.*?\*/", "", (folder / "gsearch.h").read_text(), flags=re.S)


def fields_of(code):
    return {name: [pointer or plain for pointer, plain in
                   re.findall(r"\(\*(\w+)\)\(.*?\);|(\w+)(?:\[\w+\])?;", body, re.S)]
            for name, body in re.findall(r"typedef struct (\w+) \{(.*?)\} \1;", code, re.S)}


def values_under(folder, expressions, declarations=""):
    prints = "".join(f'printf("%lld\\n", (long long)({one}));\n' for one in expressions)
    with tempfile.TemporaryDirectory() as scratch:
        program = Path(scratch, "values")
        subprocess.run([sys.argv[1], "-I", folder, "-xc", "-", "-o", program],
                       check=True, text=True,
                       input=f'#include <stdio.h>\n#include "gsearch.h"\n{declarations}\n'
                             f"int main(void) {{ {prints} }}")
        return dict(zip(expressions, map(int, subprocess.check_output([program]).split())))


def breaches(release):
    old, new = fields_of(code_of(release)), fields_of(code_of(TODAY))
    fixed = re.findall(r"\b(GS_\w+) =|#define (GS_COST_\w+)", code_of(release))
    fixed = [constant or macro for constant, macro in fixed]
    for name, fields in old.items():
        fixed += [f"offsetof({name}, {field})" for field in fields]
        fixed += [f"sizeof((({name} *)0)->{field})" for field in fields]
        if fields[0] != "size":
            fixed.append(f"sizeof({name})")
    added = {f"offsetof({name}, {field})": name
             for name in old for field in new[name] if field not in old[name]}
    # Declared again, a function whose type has changed does not compile.
    functions = re.findall(r"^(?!typedef)\w[\w *]*\bgs_\w+\(.*?\);", code_of(release), re.S | re.M)
    assert len(fixed) > 100 and len(functions) > 40
    then = values_under(release, fixed + [f"sizeof({name})" for name in added.values()])
    now = values_under(TODAY, fixed + list(added), "\n".join(functions))
    yield from (f"{one} was {then[one]} and is {now[one]}"
                for one in fixed if then[one] != now[one])
    yield from (f"{one} lies inside the old struct"
                for one, name in added.items() if now[one] < then[f"sizeof({name})"])


releases = [header.parent for header in HERE.glob("*/gsearch.h")]
assert releases
sys.exit("\n".join(breach for release in releases for breach in breaches(release)) or None)
