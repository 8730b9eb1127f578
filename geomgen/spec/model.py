"""The spec: its sections, their fields, and the limits of each."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, PrivateAttr, ValidationInfo, field_validator

from geomgen.spec import units
from geomgen.spec.aerofoils import AerofoilRule, Foil, aerofoil
from geomgen.spec.rules import (
    Choice,
    Count,
    Designation,
    Flag,
    FlangeRating,
    Kind,
    MainsFrequency,
    Measure,
    Name,
    Number,
)
from geomgen.spec.shapes import AngleLaw, Numbers, Points, WallPoints
from geomgen.spec.water import water
from geomgen.standards.flanges import ratings
from geomgen.standards.materials import MATERIALS, PROCESSES
from hydraulics.errors import Refusal
from hydraulics.eye import EYE_DESIGNS
from hydraulics.losses.tuzson import TuzsonCoefficients
from hydraulics.losses.veres import VeresCoefficients
from hydraulics.methods.mixed import SWIRL_LAWS

Rotation = Literal["ccw", "cw"]
ImpellerType = Literal["radial", "mixed-flow", "axial"]
Method = Literal["gulich", "lobanoff", "lazarkiewicz", "tuzson", "cascade"]
BladeShape = Literal["kaplan", "point-by-point", "circular-arc"]
BoreKind = Literal["keyway", "plain", "d-shaft", "set-screw"]
Discharge = Literal["tangential", "centreline"]
CasingSection = Literal["round", "trapezoid", "rectangle"]
SpiralLaw = Literal["angular-momentum", "constant-velocity"]
FlangeStandard = Literal["en-1092", "asme-b16.5"]

Diameter = Annotated[float | None, Measure(units.LENGTH, "1 mm", "10 m")]
Width = Annotated[float | None, Measure(units.LENGTH, "0.5 mm", "5 m")]
Thickness = Annotated[float | None, Measure(units.LENGTH, "0.2 mm", "500 mm")]
GaugePressure = Annotated[float | None, Measure(units.PRESSURE, "0.1 bar", "500 bar", "g")]
Fraction = Annotated[float, Number(0.5, 1)]
Area = Annotated[float | None, Measure(units.AREA, "1 mm2", "50 m2")]
Offsets = Annotated[tuple[float, ...] | None, Numbers((5,), -85, 85)]
Sections = Annotated[tuple[tuple[float, ...], ...] | None, Numbers((7, 3), 1e-4, 120)]
FlangeName = Annotated[str | None, Designation(r"(DN|NPS|hose,) [\w ./,]{1,50}", "DN 100 PN 16")]
CUSTOM = "custom"  # the material that [material] describes
MaterialName = Annotated[str | None, Choice((*MATERIALS, CUSTOM))]
Stress = Annotated[float | None, Measure(units.PRESSURE, "0.1 MPa", "3000 MPa")]
Temperature = Annotated[float | None, Measure(units.TEMPERATURE, "-273 °C", "1200 °C")]
BladeAngle = Annotated[float | None, Measure(units.ANGLE, "5 deg", "90 deg")]


class Section(BaseModel):
    """Values are SI, but for degrees and rpm. None leaves a value to the design."""

    model_config = ConfigDict(frozen=True, extra="forbid")


class DutySpec(Section):
    flow: Annotated[float, Measure(units.FLOW, "0.01 m3/h", "100 m3/s")]
    head: Annotated[float, Measure(units.HEAD, "0.1 m", "5000 m")]
    speed: Annotated[float | None, Measure(units.SPEED, "30 rpm", "100000 rpm")] = None
    npsh_available: Annotated[float | None, Measure(units.HEAD, "0.1 m", "5000 m")] = None
    inlet_pressure: Annotated[
        float | None, Measure(units.PRESSURE, "-1.013 bar", "500 bar", "ga")
    ] = None
    stages: Annotated[int, Count(1, 100)] = 1
    rotation: Annotated[Rotation, Choice(Rotation)] = "ccw"
    mains_frequency: Annotated[Literal[50, 60], MainsFrequency()] = 50


class FluidSpec(Section):
    """A property that is not given is that of water at the temperature."""

    temperature: Annotated[float, Measure(units.TEMPERATURE, "-200 °C", "450 °C")] = 293.15
    density: Annotated[float, Measure(units.DENSITY, "300 kg/m3", "15000 kg/m3")] = Field(
        default_factory=lambda given: water(given["temperature"]).density
    )
    viscosity: Annotated[float, Measure(units.VISCOSITY, "0.05 cSt", "4000 cSt")] = Field(
        default_factory=lambda given: water(given["temperature"]).viscosity
    )
    vapour_pressure: Annotated[float, Measure(units.PRESSURE, "0 Pa", "250 bar", "a")] = Field(
        default_factory=lambda given: water(given["temperature"]).vapour_pressure
    )


class ImpellerSpec(Section):
    type: Annotated[ImpellerType | None, Choice(ImpellerType)] = None
    method: Annotated[Method | None, Choice(Method)] = None
    kind: Annotated[str | None, Kind("impeller")] = None
    blade_shape: Annotated[BladeShape, Choice(BladeShape)] = "kaplan"
    blades: Annotated[int | None, Count(1, 24)] = None
    splitters: Annotated[int | None, Count(0, 24)] = None
    splitter_length: Annotated[float | None, Number(0.2, 0.8)] = None
    outlet_diameter: Diameter = None
    outlet_width: Width = None
    eye_diameter: Diameter = None
    hub_diameter: Annotated[float | None, Measure(units.LENGTH, "0 mm", "10 m")] = None
    shaft_diameter: Annotated[float | None, Measure(units.LENGTH, "0 mm", "10 m")] = None
    inlet_angle: BladeAngle = None
    outlet_angle: BladeAngle = None
    wrap_angle: Annotated[float | None, Measure(units.ANGLE, "10 deg", "360 deg")] = None
    angle_law: Annotated[tuple[float, ...] | None, AngleLaw()] = None
    hub_points: Annotated[Points | None, WallPoints()] = None
    shroud_points: Annotated[Points | None, WallPoints()] = None
    blade_thickness: Thickness = None
    shroud_thickness: Thickness = None
    fillet_radius: Annotated[float | None, Measure(units.LENGTH, "0 mm", "500 mm")] = None
    trim_diameter: Diameter = None
    suction_specific_speed: Annotated[float | None, Number(50, 500)] = None
    eye_design: Annotated[str | None, Choice(EYE_DESIGNS)] = Field(
        default_factory=lambda given: "suction-speed" if given["suction_specific_speed"] else None
    )
    approach_angle: Annotated[float, Measure(units.ANGLE, "50 deg", "120 deg")] = 90.0
    shutoff_rise: Annotated[float | None, Number(0.03, 0.6)] = None
    balance_holes: Annotated[bool, Flag()] = False
    back_vanes: Annotated[bool, Flag()] = False
    scallop: Annotated[str | None, Choice(("partial", "full"))] = None
    passage_diameter: Diameter = None
    bore: Annotated[BoreKind | None, Choice(BoreKind)] = None
    tip_clearance: Annotated[float | None, Measure(units.LENGTH, "0.05 mm", "50 mm")] = None
    swirl_law: Annotated[str, Choice(SWIRL_LAWS)] = "free-vortex"
    aerofoil: Annotated[Foil, AerofoilRule()] = "44xx"
    chord_angle: BladeAngle = None
    solidity: Annotated[float | None, Number(0.2, 2)] = None
    pitch_offset: Annotated[float, Measure(units.ANGLE, "-10 deg", "10 deg")] = 0.0


class CasingSpec(Section):
    kind: Annotated[str | None, Kind("casing")] = None
    material: MaterialName = None
    section: Annotated[CasingSection, Choice(CasingSection)] = "round"
    spiral_law: Annotated[SpiralLaw | None, Choice(SpiralLaw)] = None
    throat_area: Area = None
    cutwater_diameter: Diameter = None
    width: Width = None
    wall_thickness: Annotated[float | None, Measure(units.LENGTH, "0.2 mm", "3 m")] = None
    discharge: Annotated[Discharge, Choice(Discharge)] = "tangential"
    discharge_diameter: Diameter = None
    design_pressure: GaugePressure = None
    connection: Annotated[str | None, Choice(("flange", "hose"))] = None
    flange_rating: Annotated[int | None, FlangeRating()] = None
    flange_standard: Annotated[FlangeStandard | None, Choice(FlangeStandard)] = Field(
        default=None, validate_default=True
    )
    vanes: Annotated[int | None, Count(2, 40)] = None
    vane_angle: BladeAngle = None
    aerofoil: Annotated[Foil, AerofoilRule()] = "44xx"
    inlet_vanes: Annotated[int | None, Count(0, 12)] = None
    inlet_aerofoil: Annotated[Foil, AerofoilRule()] = "0012"
    bend: Annotated[bool, Flag()] = False

    @field_validator("inlet_vanes")
    @classmethod
    def _hold_their_hub(cls, count: int | None) -> int | None:
        if count == 1:
            raise ValueError("give 0 for none, or at least 2")
        return count

    @field_validator("inlet_aerofoil")
    @classmethod
    def _gives_no_swirl(cls, foil: Foil) -> Foil:
        if aerofoil(foil).camber > 0.002:
            raise ValueError("inlet vanes must give no swirl; choose a symmetric section like 0015")
        return foil

    @field_validator("flange_standard")
    @classmethod
    def _follows_the_rating(cls, standard: str | None, info: ValidationInfo) -> str | None:
        rating = info.data.get("flange_rating")
        if rating is None:
            return standard
        implied = "en-1092" if rating in ratings("en-1092") else "asme-b16.5"
        if standard not in (None, implied):
            raise Refusal(
                f"casing.flange_rating = {rating} belongs to {implied}",
                f"choose that, or a rating from {', '.join(map(str, ratings(standard)))}",
                keys="casing.flange_rating",
            )
        return implied


class ManufacturingSpec(Section):
    process: Annotated[str, Choice(PROCESSES)] = "sand-casting"
    material: MaterialName = None
    pattern: Annotated[bool, Flag()] = False
    shrinkage: Annotated[float | None, Number(0, 0.05)] = None
    machining_stock: Annotated[float | None, Measure(units.LENGTH, "0 mm", "50 mm")] = None
    split_shroud: Annotated[bool, Flag()] = False
    split_casing: Annotated[bool | None, Flag()] = None
    nozzle_width: Annotated[float, Measure(units.LENGTH, "0.1 mm", "5 mm")] = 0.0004
    bore_allowance: Annotated[float | None, Measure(units.LENGTH, "0 mm", "2 mm")] = None
    balance_grade: Annotated[float, Number(0.4, 40)] = 6.3
    model_scale: Annotated[float | None, Number(0.02, 20)] = None
    model_speed: Annotated[float | None, Measure(units.SPEED, "30 rpm", "100000 rpm")] = None


class MaterialSpec(Section):
    """This is a material of the user's own. What it leaves out is that of the one it is `like`."""

    name: Annotated[str | None, Name()] = None
    like: Annotated[str | None, Choice(MATERIALS)] = None
    density: Annotated[float | None, Measure(units.DENSITY, "300 kg/m3", "25000 kg/m3")] = None
    design_stress: Stress = None
    hot_design_stress: Stress = None
    yield_strength: Stress = None
    modulus: Annotated[float | None, Measure(units.PRESSURE, "10 MPa", "1000000 MPa")] = None
    poisson: Annotated[float | None, Number(0, 0.49)] = None
    brittle: Annotated[bool | None, Flag()] = None
    min_temperature: Temperature = None
    max_temperature: Annotated[float | None, Measure(units.TEMPERATURE, "21 °C", "1200 °C")] = None
    tip_speed: Annotated[float | None, Measure(units.VELOCITY, "1 m/s", "1000 m/s")] = None
    corrosion_allowance: Annotated[float | None, Measure(units.LENGTH, "0 mm", "20 mm")] = None
    shrinkage: Annotated[float | None, Number(0, 0.05)] = None

    @property
    def given(self) -> bool:
        return any(value is not None for value in vars(self).values())


class LossesSpec(Section):
    roughness: Annotated[float | None, Measure(units.LENGTH, "0 mm", "5 mm")] = None
    head_factor: Annotated[float, Number(0.5, 1.5)] = 1.0
    friction_factor: Annotated[float, Number(0.2, 5)] = 1.0
    shutoff_factor: Annotated[float, Number(0.5, 1.5)] = 1.0
    best_flow_factor: Annotated[float, Number(0.5, 1.5)] = 1.0
    power_factor: Annotated[float, Number(0.2, 5)] = 1.0
    npsh_factor: Annotated[float, Number(0.2, 5)] = 1.0


class TuzsonSpec(Section):
    cdf: Annotated[float, Number(0, 0.1)] = TuzsonCoefficients.cdf
    csf: Annotated[float, Number(0, 0.1)] = TuzsonCoefficients.csf
    cre: Annotated[float, Number(0, 0.1)] = TuzsonCoefficients.cre
    cin: Annotated[float, Number(0, 2)] = TuzsonCoefficients.cin
    cvd: Annotated[float, Number(0, 2)] = TuzsonCoefficients.cvd


class VeresSpec(Section):
    open_area: Fraction = VeresCoefficients.open_area
    casing_loss: Annotated[float, Number(0, 2)] = VeresCoefficients.casing_loss
    volumetric_efficiency: Fraction = VeresCoefficients.volumetric_efficiency
    mechanical_efficiency: Fraction = VeresCoefficients.mechanical_efficiency


class SystemSpec(Section):
    """The plant's curve: a parabola from the static head through one point, by default the duty."""

    static_head: Annotated[float | None, Measure(units.HEAD, "-5000 m", "5000 m")] = None
    flow: Annotated[float | None, Measure(units.FLOW, "0.01 m3/h", "100 m3/s")] = None
    head: Annotated[float | None, Measure(units.HEAD, "0.1 m", "5000 m")] = None


class ExportSpec(Section):
    stl_tolerance: Annotated[float | None, Measure(units.LENGTH, "0.005 mm", "2 mm")] = None


class RecordedSpec(Section):
    """These are the further dimensions that a design.json fixes. docs/stored.md explains them."""

    passage_height: Width = None
    mean_diameter_ratio: Annotated[float | None, Number(0.72, 0.999)] = None
    leading_edge: Annotated[tuple[float, ...] | None, Numbers((5,), 0, 0.98)] = None
    inlet_offsets: Offsets = None
    outlet_offsets: Offsets = None
    twist: Annotated[float | None, Number(-3, 3)] = None
    skew: Annotated[float | None, Number(-2, 2)] = None
    leading_edge_thickness: Thickness = None
    trailing_edge_thickness: Thickness = None
    shroud_rim: Thickness = None
    shroud_inner: Thickness = None
    back_vane_diameter: Diameter = None
    blade_sections: Sections = None
    vane_sections: Sections = None
    vane_throat_area: Area = None
    vane_thickness: Thickness = None
    collector_throat_area: Area = None
    collector_cutwater_diameter: Diameter = None
    collector_width: Width = None
    tongue_thickness: Width = None
    splitter_thickness: Thickness = None
    front_thickness: Width = None
    cover_thickness: Width = None
    joint_thickness: Width = None
    bolts: Annotated[int | None, Count(3, 999)] = None
    bolt_thread: Annotated[str | None, Designation(r"M[1-9]\d{0,2}", "M12")] = None
    suction_flange: FlangeName = None
    discharge_flange: FlangeName = None
    sized_for_duty: Annotated[bool, Flag()] = False
    assumed: Annotated[str | None, Name()] = None
    departure: Annotated[float | None, Number(0, 1)] = None
    departing: Annotated[str | None, Name()] = None


@dataclass(frozen=True)
class Wording:
    """The values by "section.key" as the user wrote them. Two specs are equal despite it."""

    values: Mapping[str, Any] = field(default_factory=dict, compare=False)


class Spec(Section):
    """Everything that the user asks of a pump. `load_spec` makes one."""

    name: Annotated[str, Name()] = "pump"
    fluid: FluidSpec = Field(default_factory=FluidSpec)
    duty: DutySpec
    impeller: ImpellerSpec = ImpellerSpec()
    casing: CasingSpec = CasingSpec()
    manufacturing: ManufacturingSpec = ManufacturingSpec()
    material: MaterialSpec = MaterialSpec()
    losses: LossesSpec = LossesSpec()
    tuzson: TuzsonSpec = TuzsonSpec()
    veres: VeresSpec = VeresSpec()
    system: SystemSpec = SystemSpec()
    export: ExportSpec = ExportSpec()
    recorded: RecordedSpec = RecordedSpec()

    _wording: Wording = PrivateAttr(default_factory=Wording)

    @field_validator("duty", "system", mode="before")
    @classmethod
    def _weighs_pressure_with_the_liquid(cls, section: Any, info: ValidationInfo) -> Section:
        context = dict(info.context or {})
        if "fluid" in info.data:
            context["density"] = info.data["fluid"].density
        model = DutySpec if info.field_name == "duty" else SystemSpec
        return model.model_validate(section, context=context)
