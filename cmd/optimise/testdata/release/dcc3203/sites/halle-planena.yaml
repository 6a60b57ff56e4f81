# Halle-Planena on the Saale, a real plant whose rack of horizontal bars meets the criteria.
#   [F] forum-fischschutz.de/planena.html, after Ebel 2013
#   [O] the operator's page wkw-halle.de/4.html, which gives the rack as 27.3 m long
# All that is left out, such as every price, takes fishrack's assumed default.
name: Halle-Planena

plant:
  discharge: 50        # [F]
  head: 2.55           # assumed: midway between the two rated heads of [O], 2.40 and 2.70 m
  residual_flow: 8     # [O]; it includes the bypass

channel:
  width: 20.86         # the rack's 29.5 m at 45° [F]; assumed to be the channel's width
  depth: 3.73          # the rack's height above its sill [F]; assumed to be the water's depth

flows:
  # Days a year and m³/s [O], for 1932 to 1999; assumed to be linear between
  exceedance: days
  duration_curve: [[4, 243], [125, 67.1], [340, 25.9], [365, 8.6]]

bypass: {flow: 1.0, within_residual: true}   # [F], [O]

existing:
  family: horizontal   # [F]
  profile: rectangular # [F]
  gap: 20              # [F]
  angle: 45            # [F]
  thickness: 8         # assumed, as is all below; so its loss is no measurement
  bar_depth: 60
  spacer_rows: 52
  support_rows: 9
  support_shape: round
  beam_size: 300
