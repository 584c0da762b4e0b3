"""Prints, as JSON, the parameter names of each public function, class and method of a package, by Python's own parser."""
import ast
import json
import sys
from pathlib import Path

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)


def statements(body):
    for node in body:
        if isinstance(node, (ast.If, ast.Try)):
            yield from statements(node.body + node.orelse + [each for handler in getattr(node, "handlers", []) for each in handler.body])
        else:
            yield node


def is_property(node):
    return any(ast.unparse(decorator).endswith(("property", ".setter", ".deleter")) for decorator in node.decorator_list)


def collect(body, prefix, is_public, truth):
    for node in statements(body):
        if not isinstance(node, (*FUNCTIONS, ast.ClassDef)) or not is_public(node.name):
            continue
        name = f"{prefix}.{node.name}"
        if isinstance(node, ast.ClassDef):
            truth.setdefault(name, None)
            collect(node.body, name, lambda member: member == "__init__" or not member.startswith("_"), truth)
        else:
            args = node.args
            names = [each.arg for each in (*args.posonlyargs, *args.args, args.vararg, *args.kwonlyargs, args.kwarg) if each]
            truth.setdefault(name, None if is_property(node) else names)


def declared_names(tree):
    for node in tree.body:
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__" and isinstance(node.value, (ast.List, ast.Tuple)):
            return [each.value for each in node.value.elts if isinstance(each, ast.Constant)]
    return None


root = Path(sys.argv[1])
truth = {}
for file in sorted(root.rglob("*.py")):
    steps = [step for step in file.relative_to(root.parent).with_suffix("").parts if step != "__init__"]
    if not any(step.startswith("_") for step in steps):
        tree = ast.parse(file.read_bytes())
        listed = declared_names(tree)
        collect(tree.body, ".".join(steps), lambda name: not name.startswith("_") if listed is None else name in listed, truth)
print(json.dumps(truth))
