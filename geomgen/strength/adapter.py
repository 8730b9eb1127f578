from types import SimpleNamespace
T={"grey-iron":(110e9,.26,1),"ductile-iron":(169e9,.3,0),"carbon-steel":(202e9,.3,0),"stainless-steel":(195e9,.3,0),"bronze":(100e9,.34,0),"aluminium":(72e9,.34,0),"pla":(1.6e9,.38,1),"petg":(.95e9,.38,1),"nylon":(.8e9,.38,1),"resin":(1.1e9,.38,1)}
def material(m):
    if hasattr(m,"modulus"): return m
    e,n,b=T[m.name]
    return SimpleNamespace(**vars(m),modulus=e,poisson=n,brittle=bool(b),yield_strength=m.design_stress*(5 if b else 2.2))
def casing(design):
    c=design.pump.figures()["casing"]
    return {"test_pressure_pa":1.5*c["design_pressure_pa"]}|c
