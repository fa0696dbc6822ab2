"""Prints the lines of stdin that hunspell accepts under the dictionary named by the argument.

It asks the library, since the command would first cut such entries as H₂O into pieces.
"""
import ctypes
import ctypes.util
import sys

hunspell = ctypes.CDLL(ctypes.util.find_library("hunspell-1.7"))
hunspell.Hunspell_create.restype = ctypes.c_void_p
hunspell.Hunspell_get_dic_encoding.restype = ctypes.c_char_p
name = sys.argv[1].encode()
handle = ctypes.c_void_p(hunspell.Hunspell_create(name + b".aff", name + b".dic"))
encoding = hunspell.Hunspell_get_dic_encoding(handle).decode()
for line in sys.stdin.buffer:
    if hunspell.Hunspell_spell(handle, line.decode().rstrip("\n").encode(encoding)):
        sys.stdout.buffer.write(line)
