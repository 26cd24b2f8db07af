"""JSON Schema of the project file, for completion in editors. The loader, not the schema, decides what is valid."""

from collections.abc import Mapping
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, models_json_schema

from reportgen.engine.library import packaged
from reportgen.project.force_entry import ForceTableEntry
from reportgen.project.force_tables import LABEL_KEY
from reportgen.project.load import FORMAT, SHARED_KEYS, ProjectFile
from reportgen.project.materials import MATERIAL_KINDS
from reportgen.project.member import Attached
from reportgen.project.members import MEMBER_KINDS, member_model
from reportgen.project.schedules import ScheduleEntry

Schema = dict[str, Any]

# An editor's YAML parser gives a type to 26, 1.10 and yes, which the loader reads as text.
_SCALAR = ["string", "number", "boolean"]


class _ForEditors(GenerateJsonSchema):
    def str_schema(self, schema: Any) -> Schema:
        return super().str_schema(schema) | {"type": _SCALAR}

    def default_schema(self, schema: Any) -> Schema:
        return self.generate_inner(schema["schema"])  # a default is held in base units, not as it would be typed

    def tagged_union_schema(self, schema: Any) -> Schema:
        # The loader picks a branch by more than its shape, so a valid value may fit several.
        return {"anyOf": [self.generate_inner(choice) for choice in schema["choices"].values()]}

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def project_schema() -> Schema:
    members = {kind: member_model(kind) for kind in MEMBER_KINDS}
    models: list[type[BaseModel]] = [ProjectFile, ScheduleEntry, ForceTableEntry]
    models += [*MATERIAL_KINDS.values(), *members.values()]
    references, gathered = models_json_schema([(each, "validation") for each in models], schema_generator=_ForEditors)
    definitions = gathered["$defs"]
    reference = {model: references[model, "validation"] for model in models}
    defined = {model: definitions[reference[model]["$ref"].rpartition("/")[2]] for model in models}
    editions = [edition for edition in packaged().editions() if edition.members]

    for material in MATERIAL_KINDS.values():
        del defined[material]["properties"]["name"]
    for kind, model in members.items():
        member = defined[model]
        member["required"] = [key for key in member["required"] if key not in SHARED_KEYS]
        member["properties"]["code"]["examples"] = [each.title for each in editions if kind in each.members]
        member["properties"][LABEL_KEY] = {"description": "Its label in the force tables", "type": [*_SCALAR, "array"]}
    _allow_callouts(definitions)
    definitions[Attached.__name__]["type"] = ["object", "string"]  # a check's id alone

    top = definitions.pop(ProjectFile.__name__)
    keys = top["properties"]
    keys["format"] = {"enum": [int(FORMAT), FORMAT]}
    keys["code"] = {"description": "For members that name none", "type": "string"}
    keys["code"]["examples"] = [each.title for each in editions]
    keys["materials"]["additionalProperties"] = _by_kind(MATERIAL_KINDS, reference)
    keys["members"]["items"] = _by_kind(members, reference)
    keys["schedules"]["items"] = reference[ScheduleEntry]
    keys["force_tables"]["items"] = reference[ForceTableEntry]
    return {"$schema": _ForEditors.schema_dialect, **top, "title": "reportgen project", "$defs": definitions}


def _by_kind(models: Mapping[str, type[BaseModel]], reference: Mapping[Any, Schema]) -> Schema:
    return {
        "type": "object",
        "required": ["kind"],
        "properties": {"kind": {"enum": list(models)}},
        "allOf": [
            {"if": {"properties": {"kind": {"const": kind}}, "required": ["kind"]}, "then": reference[model]}
            for kind, model in models.items()
        ],
    }


def _allow_callouts(definitions: Mapping[str, Schema]) -> None:
    """`size: 4-#8` gives the count, and `#5 @ 150 mm` the spacing."""
    for each in definitions.values():
        if "size" in each.get("required", ()):
            each["required"] = [key for key in each["required"] if key not in ("count", "spacing")]
