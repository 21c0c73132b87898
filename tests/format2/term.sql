BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('3');
CREATE TABLE answers (
	exam TEXT NOT NULL, 
	seat INTEGER NOT NULL, 
	part TEXT NOT NULL, 
	typed TEXT NOT NULL, 
	source TEXT NOT NULL, 
	is_confirmed BOOLEAN NOT NULL, 
	PRIMARY KEY (exam, seat, part), 
	FOREIGN KEY(exam) REFERENCES exams (id) ON DELETE CASCADE
);
INSERT INTO "answers" VALUES('6cb00114f858',1,'1a','1.01859e+00 m/s','typed',1);
INSERT INTO "answers" VALUES('6cb00114f858',1,'1b','2.31498e+04','scanned',0);
INSERT INTO "answers" VALUES('6cb00114f858',3,'1a','1.01859e+00 m/s','typed',1);
CREATE TABLE bank_files (
	exam TEXT NOT NULL, 
	correction TEXT NOT NULL, 
	name TEXT NOT NULL, 
	data BLOB NOT NULL, 
	PRIMARY KEY (exam, correction, name), 
	FOREIGN KEY(exam) REFERENCES exams (id) ON DELETE CASCADE
);
CREATE TABLE classes (
	id TEXT NOT NULL, 
	created BIGINT NOT NULL, 
	name TEXT NOT NULL, 
	scale JSON NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "classes" VALUES('27abf7242c59',1797735161,'HM-21','[{"least": 50, "name": "pass"}, {"least": 0, "name": "fail"}]');
CREATE TABLE coursework (
	exam TEXT NOT NULL, 
	class_id TEXT NOT NULL, 
	weight DOUBLE, 
	PRIMARY KEY (exam), 
	FOREIGN KEY(exam) REFERENCES exams (id) ON DELETE CASCADE, 
	FOREIGN KEY(class_id) REFERENCES classes (id) ON DELETE CASCADE
);
INSERT INTO "coursework" VALUES('6cb00114f858','27abf7242c59',30.0);
CREATE TABLE documents (
	kind TEXT NOT NULL, 
	id TEXT NOT NULL, 
	name TEXT NOT NULL, 
	data BLOB NOT NULL, 
	touched BIGINT NOT NULL, 
	PRIMARY KEY (kind, id)
);
CREATE TABLE exams (
	id TEXT NOT NULL, 
	created BIGINT NOT NULL, 
	title TEXT NOT NULL, 
	lang TEXT NOT NULL, 
	variants INTEGER NOT NULL, 
	roster JSON NOT NULL, 
	notes JSON NOT NULL, 
	bank TEXT NOT NULL, 
	frozen TEXT, members JSON DEFAULT '[]' NOT NULL, paper JSON DEFAULT '{}' NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "exams" VALUES('6cb00114f858',1797735161,'Pipes','en',3,'["\u041b\u0443\u043a''\u044f\u043d\u0435\u043d\u043a\u043e \u0406\u0440\u0438\u043d\u0430", "Jo\u00e3o <b>A_B</b> & Co 5%", "Ann Example"]','[]','format: 1
title: Pipes
problems: [{template: pipeline-friction-loss, ask: loss, points: 3}]','{"format":1,"title":"Pipes","header":{},"lang":"en","seed":4876143366074123957,"lookups":"printed","tickets":[{"variant":1,"tasks":[{"points":3.0,"blueprint":0,"values":{"ask":"loss","g":9.81,"p_atm":101325.0,"Re_cr":2300.0,"liquid":"kerosene","T":283.15,"Q":0.002,"d":0.05,"l":26.0,"k":0.0001,"zeta":6.0,"rho":800.0,"nu":2.2e-06,"v":1.0185916357881302,"Re":23149.809904275688,"lam":0.02915862390749135,"h_loss":1.1190973306661829,"dp":8782.675851068203},"stated":{"T":["10","degC"],"Q":["2.0","L/s"],"d":["50","mm"],"l":["26","m"],"k":["0.1","mm"],"zeta":["6.0","1"],"nu":["0.0000022","m^2/s"],"g":["9.81","m/s^2"],"Re_cr":["2300","1"]},"tolerances":{"v":0.050929581789406514,"Re":1157.4904952137845,"h_loss":0.055954866533309146},"mistaken":{"no-local-losses":{"v":1.0185916357881302,"Re":23149.809904275688,"h_loss":0.8018101990155595},"no-half":{"v":1.0185916357881302,"Re":23149.809904275688,"h_loss":2.2381946613323658},"wrong-regime":{"v":1.0185916357881302,"Re":23149.809904275688,"h_loss":0.39330874755874146},"smooth-pipe":{"v":1.0185916357881302,"Re":23149.809904275688,"h_loss":1.0226363174819748}}}],"student":"Лук''яненко Ірина"},{"variant":2,"tasks":[{"points":3.0,"blueprint":0,"values":{"ask":"loss","g":9.81,"p_atm":101325.0,"Re_cr":2300.0,"liquid":"water","T":313.15,"Q":0.0185,"d":0.125,"l":42.0,"k":0.0002,"zeta":8.5,"rho":992.2,"nu":6.578e-07,"v":1.5075156209664327,"Re":286469.2195512376,"lam":0.022774141030773916,"h_loss":1.8709144956731778,"dp":18210.51256717396},"stated":{"T":["40","degC"],"Q":["18.5","L/s"],"d":["125","mm"],"l":["42","m"],"k":["0.2","mm"],"zeta":["8.5","1"],"nu":["6.578E-7","m^2/s"],"g":["9.81","m/s^2"],"Re_cr":["2300","1"]},"tolerances":{"v":0.07537578104832164,"Re":14323.460977561881,"h_loss":0.0935457247836589},"mistaken":{"no-local-losses":{"v":1.5075156209664327,"Re":286469.2195512376,"h_loss":0.88635137368585},"no-half":{"v":1.5075156209664327,"Re":286469.2195512376,"h_loss":3.7418289913463556},"wrong-regime":{"v":1.5075156209664327,"Re":286469.2195512376,"h_loss":0.9932580486938494},"smooth-pipe":{"v":1.5075156209664327,"Re":286469.2195512376,"h_loss":1.516831787310577}}}],"student":"João <b>A_B</b> & Co 5%"},{"variant":3,"tasks":[{"points":3.0,"blueprint":0,"values":{"ask":"loss","g":9.81,"p_atm":101325.0,"Re_cr":2300.0,"liquid":"water","T":333.15,"Q":0.011,"d":0.065,"l":24.0,"k":5e-05,"zeta":7.0,"rho":983.2,"nu":4.74e-07,"v":3.314943193393322,"Re":454580.8176594219,"lam":0.019151385243742786,"h_loss":7.881099394468991,"dp":76014.71683073716},"stated":{"T":["60","degC"],"Q":["11.0","L/s"],"d":["65","mm"],"l":["24","m"],"k":["0.05","mm"],"zeta":["7.0","1"],"nu":["4.74E-7","m^2/s"],"g":["9.81","m/s^2"],"Re_cr":["2300","1"]},"tolerances":{"v":0.16574715966966613,"Re":22729.040882971094,"h_loss":0.39405496972344956},"mistaken":{"no-local-losses":{"v":3.314943193393322,"Re":454580.81765942194,"h_loss":3.9605112890677163},"no-half":{"v":3.314943193393322,"Re":454580.81765942194,"h_loss":15.762198788937981},"wrong-regime":{"v":3.314943193393322,"Re":454580.81765942194,"h_loss":3.949703315712631},"smooth-pipe":{"v":3.314943193393322,"Re":454580.81765942194,"h_loss":6.440496547522963}}}],"student":"Ann Example"}],"amendments":[{"date":"2026-12-20","tolerances":{"":{"relative":0.05}}}],"original":{"title":"Pipes","header":{},"lang":"en","seed":4876143366074123957,"lookups":"printed","tickets":[{"variant":1,"tasks":[{"points":3.0,"blueprint":0,"values":{"ask":"loss","g":9.81,"p_atm":101325.0,"Re_cr":2300.0,"liquid":"kerosene","T":283.15,"Q":0.002,"d":0.05,"l":26.0,"k":0.0001,"zeta":6.0,"rho":800.0,"nu":2.2e-06,"v":1.0185916357881302,"Re":23149.809904275688,"lam":0.02915862390749135,"h_loss":1.1190973306661829,"dp":8782.675851068203},"stated":{"T":["10","degC"],"Q":["2.0","L/s"],"d":["50","mm"],"l":["26","m"],"k":["0.1","mm"],"zeta":["6.0","1"],"nu":["0.0000022","m^2/s"],"g":["9.81","m/s^2"],"Re_cr":["2300","1"]},"tolerances":{"v":0.020371832715762605,"Re":462.99619808551375,"h_loss":0.02238194661332366},"mistaken":{"no-local-losses":{"v":1.0185916357881302,"Re":23149.809904275688,"h_loss":0.8018101990155595},"no-half":{"v":1.0185916357881302,"Re":23149.809904275688,"h_loss":2.2381946613323658},"wrong-regime":{"v":1.0185916357881302,"Re":23149.809904275688,"h_loss":0.39330874755874146},"smooth-pipe":{"v":1.0185916357881302,"Re":23149.809904275688,"h_loss":1.0226363174819748}}}],"student":"Лук''яненко Ірина"},{"variant":2,"tasks":[{"points":3.0,"blueprint":0,"values":{"ask":"loss","g":9.81,"p_atm":101325.0,"Re_cr":2300.0,"liquid":"water","T":313.15,"Q":0.0185,"d":0.125,"l":42.0,"k":0.0002,"zeta":8.5,"rho":992.2,"nu":6.578e-07,"v":1.5075156209664327,"Re":286469.2195512376,"lam":0.022774141030773916,"h_loss":1.8709144956731778,"dp":18210.51256717396},"stated":{"T":["40","degC"],"Q":["18.5","L/s"],"d":["125","mm"],"l":["42","m"],"k":["0.2","mm"],"zeta":["8.5","1"],"nu":["6.578E-7","m^2/s"],"g":["9.81","m/s^2"],"Re_cr":["2300","1"]},"tolerances":{"v":0.030150312419328654,"Re":5729.3843910247515,"h_loss":0.037418289913463555},"mistaken":{"no-local-losses":{"v":1.5075156209664327,"Re":286469.2195512376,"h_loss":0.88635137368585},"no-half":{"v":1.5075156209664327,"Re":286469.2195512376,"h_loss":3.7418289913463556},"wrong-regime":{"v":1.5075156209664327,"Re":286469.2195512376,"h_loss":0.9932580486938494},"smooth-pipe":{"v":1.5075156209664327,"Re":286469.2195512376,"h_loss":1.516831787310577}}}],"student":"João <b>A_B</b> & Co 5%"},{"variant":3,"tasks":[{"points":3.0,"blueprint":0,"values":{"ask":"loss","g":9.81,"p_atm":101325.0,"Re_cr":2300.0,"liquid":"water","T":333.15,"Q":0.011,"d":0.065,"l":24.0,"k":5e-05,"zeta":7.0,"rho":983.2,"nu":4.74e-07,"v":3.314943193393322,"Re":454580.8176594219,"lam":0.019151385243742786,"h_loss":7.881099394468991,"dp":76014.71683073716},"stated":{"T":["60","degC"],"Q":["11.0","L/s"],"d":["65","mm"],"l":["24","m"],"k":["0.05","mm"],"zeta":["7.0","1"],"nu":["4.74E-7","m^2/s"],"g":["9.81","m/s^2"],"Re_cr":["2300","1"]},"tolerances":{"v":0.06629886386786644,"Re":9091.616353188438,"h_loss":0.1576219878893798},"mistaken":{"no-local-losses":{"v":3.314943193393322,"Re":454580.81765942194,"h_loss":3.9605112890677163},"no-half":{"v":3.314943193393322,"Re":454580.81765942194,"h_loss":15.762198788937981},"wrong-regime":{"v":3.314943193393322,"Re":454580.81765942194,"h_loss":3.949703315712631},"smooth-pipe":{"v":3.314943193393322,"Re":454580.81765942194,"h_loss":6.440496547522963}}}],"student":"Ann Example"}]},"blueprints":[{"template":"pipeline-friction-loss","ask":"loss","title":{"en":"Head loss in a pipe","uk":"Втрати напору в трубі","ru":"Потери напора в трубе"},"text":[{"text":{"en":"A steel pipe with a valve and two bends carries {{ liquid }}. Count both the friction along the pipe and the local losses.","uk":"Сталевим трубопроводом з вентилем і двома поворотами тече {{ liquid }}. Врахувати втрати по довжині та місцеві втрати.","ru":"По стальному трубопроводу с вентилем и двумя поворотами течёт {{ liquid }}. Учесть потери по длине и местные потери."}}],"quantities":{"liquid":{"name":"liquid","title":{"en":"liquid","uk":"рідина","ru":"жидкость"},"symbol":{},"options":{"water":{"name":{"en":"water","uk":"вода","ru":"вода"},"gen":{"uk":"води","ru":"воды"},"acc":{"uk":"воду","ru":"воду"},"ins":{"uk":"водою","ru":"водой"}},"kerosene":{"name":{"en":"kerosene","uk":"гас","ru":"керосин"},"gen":{"uk":"гасу","ru":"керосина"},"acc":{"uk":"гас","ru":"керосин"},"ins":{"uk":"гасом","ru":"керосином"}},"oil-i30":{"name":{"en":"industrial oil I-30","uk":"індустріальна олива І-30","ru":"индустриальное масло И-30"},"gen":{"uk":"індустріальної оливи І-30","ru":"индустриального масла И-30"},"acc":{"uk":"індустріальну оливу І-30","ru":"индустриальное масло И-30"},"ins":{"uk":"індустріальною оливою І-30","ru":"индустриальным маслом И-30"}}},"usual":"water"},"T":{"name":"T","title":{"en":"temperature","uk":"температура","ru":"температура"},"symbol":{"en":"t","uk":"t","ru":"t"},"unit":"degC","tolerance":{"absolute":1.0}},"rho":{"name":"rho","title":{"en":"density of the liquid","uk":"густина рідини","ru":"плотность жидкости"},"symbol":{"en":"ρ","uk":"ρ","ru":"ρ"},"unit":"kg/m^3"},"nu":{"name":"nu","title":{"en":"kinematic viscosity","uk":"кінематична в’язкість","ru":"кинематическая вязкость"},"symbol":{"en":"ν","uk":"ν","ru":"ν"},"unit":"m^2/s"},"Q":{"name":"Q","title":{"en":"flow rate","uk":"витрата","ru":"расход"},"symbol":{"en":"Q","uk":"Q","ru":"Q"},"unit":"L/s"},"d":{"name":"d","title":{"en":"pipe bore","uk":"внутрішній діаметр труби","ru":"внутренний диаметр трубы"},"symbol":{"en":"d","uk":"d","ru":"d"},"unit":"mm","kind":"diameter"},"l":{"name":"l","title":{"en":"pipe length","uk":"довжина труби","ru":"длина трубы"},"symbol":{"en":"l","uk":"l","ru":"l"},"unit":"m"},"k":{"name":"k","title":{"en":"equivalent roughness","uk":"еквівалентна шорсткість","ru":"эквивалентная шероховатость"},"symbol":{"en":"k","uk":"Δ","ru":"Δ"},"unit":"mm"},"zeta":{"name":"zeta","title":{"en":"sum of the loss coefficients","uk":"сума коефіцієнтів місцевих опорів","ru":"сумма коэффициентов местных сопротивлений"},"symbol":{"en":"Σζ","uk":"Σζ","ru":"Σζ"}},"v":{"name":"v","title":{"en":"mean velocity","uk":"середня швидкість","ru":"средняя скорость"},"symbol":{"en":"v","uk":"v","ru":"v"},"unit":"m/s"},"Re":{"name":"Re","title":{"en":"Reynolds number","uk":"число Рейнольдса","ru":"число Рейнольдса"},"symbol":{"en":"Re","uk":"Re","ru":"Re"}},"lam":{"name":"lam","title":{"en":"friction factor","uk":"коефіцієнт гідравлічного тертя","ru":"коэффициент гидравлического трения"},"symbol":{"en":"λ","uk":"λ","ru":"λ"},"within":[0.001,10000.0],"guess":0.03},"h_loss":{"name":"h_loss","title":{"en":"head loss","uk":"втрати напору","ru":"потери напора"},"symbol":{"en":"h_L","uk":"h_втр","ru":"h_пот"},"unit":"m"},"dp":{"name":"dp","title":{"en":"pressure loss","uk":"втрати тиску","ru":"потери давления"},"symbol":{"en":"Δp","uk":"Δp","ru":"Δp"},"unit":"kPa"},"g":{"name":"g","title":{"en":"acceleration of gravity","uk":"прискорення вільного падіння","ru":"ускорение свободного падения"},"symbol":{"en":"g","uk":"g","ru":"g"},"unit":"m/s^2","within":[9.7,10.0],"digits":2},"p_atm":{"name":"p_atm","title":{"en":"atmospheric pressure","uk":"атмосферний тиск","ru":"атмосферное давление"},"symbol":{"en":"p_atm","uk":"p_атм","ru":"p_атм"},"unit":"Pa","within":[50000.0,110000.0]},"Re_cr":{"name":"Re_cr","title":{"en":"critical Reynolds number","uk":"критичне число Рейнольдса","ru":"критическое число Рейнольдса"},"symbol":{"en":"Re_cr","uk":"Re_кр","ru":"Re_кр"},"within":[2000.0,4000.0]}},"tables":{"liquid":{"id":"liquids","title":{"en":"Properties of liquids","uk":"Властивості рідин","ru":"Свойства жидкостей"},"source":{"en":"Yevsieieva et al., Engineering problems in hydraulics (2025), table A.1","uk":"Євсєєва та ін., Інженерні задачі з гідравліки (2025), табл. A.1","ru":"Евсеева и др., Інженерні задачі з гідравліки (2025), табл. A.1"},"argument":{"name":"argument","title":{"en":"temperature","uk":"температура","ru":"температура"},"symbol":{"en":"t","uk":"t","ru":"t"},"unit":"degC","tolerance":{"absolute":1.0}},"columns":{"density":{"quantity":{"name":"density","title":{"en":"density of the liquid","uk":"густина рідини","ru":"плотность жидкости"},"symbol":{"en":"ρ","uk":"ρ","ru":"ρ"},"unit":"kg/m^3"}},"viscosity":{"quantity":{"name":"viscosity","title":{"en":"kinematic viscosity","uk":"кінематична в’язкість","ru":"кинематическая вязкость"},"symbol":{"en":"ν","uk":"ν","ru":"ν"},"unit":"mm^2/s"}},"vapour":{"quantity":{"name":"vapour","title":{"en":"vapour pressure","uk":"тиск насиченої пари","ru":"давление насыщенного пара"},"symbol":{"en":"p_vap","uk":"p_нп","ru":"p_нп"},"unit":"kPa"}}},"rows":{"water":{"words":{"name":{"en":"water","uk":"вода","ru":"вода"},"gen":{"uk":"води","ru":"воды"},"acc":{"uk":"воду","ru":"воду"},"ins":{"uk":"водою","ru":"водой"}},"cells":{"density":{"at":[273.15,278.15,283.15,288.15,293.15,298.15,303.15,308.15,313.15,318.15,323.15,328.15,333.15,338.15,343.15,348.15,353.15,358.15,363.15,368.15],"values":[999.8,1000.0,999.7,999.1,998.2,997.0,995.6,994.0,992.2,990.2,988.0,985.7,983.2,980.6,977.8,974.8,971.8,968.6,965.3,961.9]},"viscosity":{"at":[273.15,278.15,283.15,288.15,293.15,298.15,303.15,308.15,313.15,318.15,323.15,328.15,333.15,338.15,343.15,348.15,353.15,358.15,363.15,368.15],"values":[1.7909999999999999e-06,1.518e-06,1.306e-06,1.139e-06,1.0029999999999998e-06,8.927e-07,8.006999999999999e-07,7.234e-07,6.578e-07,6.017e-07,5.531e-07,5.109e-07,4.7399999999999993e-07,4.415e-07,4.127e-07,3.8719999999999997e-07,3.643e-07,3.4389999999999995e-07,3.255e-07,3.089e-07]},"vapour":{"at":[273.15,278.15,283.15,288.15,293.15,298.15,303.15,308.15,313.15,318.15,323.15,328.15,333.15,338.15,343.15,348.15,353.15,358.15,363.15,368.15],"values":[611.7,872.6,1228.0,1706.0,2339.0,3170.0,4247.0,5629.0,7385.0,9595.0,12350.0,15760.0,19950.0,25040.0,31200.0,38600.0,47410.0,57870.0,70180.0,84610.0]}},"source":{"en":"IAPWS-95 and IAPWS 2008, at 101.325 kPa","uk":"IAPWS-95 та IAPWS 2008, за 101,325 кПа","ru":"IAPWS-95 и IAPWS 2008, при 101,325 кПа"}},"kerosene":{"words":{"name":{"en":"kerosene","uk":"гас","ru":"керосин"},"gen":{"uk":"гасу","ru":"керосина"},"acc":{"uk":"гас","ru":"керосин"},"ins":{"uk":"гасом","ru":"керосином"}},"cells":{"density":800.0,"viscosity":{"at":[273.15,283.15,293.15,303.15,313.15,323.15,333.15,343.15,353.15],"values":[2.8e-06,2.2e-06,1.85e-06,1.58e-06,1.28e-06,1.1899999999999998e-06,1.05e-06,9.499999999999999e-07,8.299999999999999e-07]},"vapour":{"at":[273.15,283.15,293.15,303.15,313.15,323.15,333.15,343.15,353.15],"values":[4000.0,4000.0,4000.0,5000.0,6000.0,8000.0,10000.0,13000.0,16000.0]}}},"oil-i30":{"words":{"name":{"en":"industrial oil I-30","uk":"індустріальна олива І-30","ru":"индустриальное масло И-30"},"gen":{"uk":"індустріальної оливи І-30","ru":"индустриального масла И-30"},"acc":{"uk":"індустріальну оливу І-30","ru":"индустриальное масло И-30"},"ins":{"uk":"індустріальною оливою І-30","ru":"индустриальным маслом И-30"}},"cells":{"density":890.0,"viscosity":{"at":[273.15,283.15,293.15,303.15,313.15,323.15,333.15,343.15,353.15],"values":[0.0012,0.00043999999999999996,0.00016999999999999999,7.5e-05,4.9999999999999996e-05,2.9999999999999997e-05,1.85e-05,1.3199999999999999e-05,1.2e-05]},"vapour":2000.0}}},"each":{"en":"liquid","uk":"рідина","ru":"жидкость"}}},"given":["T","Q","d","l","k","zeta"],"looked_up":["nu"],"constants":["g","Re_cr"],"find":["v","Re","h_loss"],"steps":[{"unknown":"v","equation":{"key":"continuity","branches":[{"left":"Q","right":"v * pi * d^2 / 4"}],"caption":{"en":"from the continuity equation","uk":"з рівняння нерозривності","ru":"из уравнения неразрывности"}},"formulas":["4 * Q / (pi * d^2)"]},{"unknown":"nu","equation":{"key":"nu","branches":[{"left":"nu","right":"liquid.viscosity(T)"}],"lookup":true},"formulas":["liquid.viscosity(T)"]},{"unknown":"Re","equation":{"key":"Re","branches":[{"left":"Re","right":"v * d / nu"}]},"formulas":["v * d / nu"]},{"unknown":"lam","equation":{"key":"lam","branches":[{"left":"lam","right":"64 / Re","when":"Re <= Re_cr","caption":{"en":"for laminar flow","uk":"для ламінарного режиму","ru":"для ламинарного режима"}},{"left":"lam","right":"0.11 * (k / d + 68 / Re)^0.25","caption":{"en":"by Altshul’s formula","uk":"за формулою Альтшуля","ru":"по формуле Альтшуля"}}],"rule":"friction"},"formulas":["64 / Re","0.11 * (k / d + 68 / Re)^0.25"]},{"unknown":"h_loss","equation":{"key":"darcy-weisbach","branches":[{"left":"h_loss","right":"(lam * l / d + zeta) * v^2 / (2 * g)"}],"caption":{"en":"by the Darcy–Weisbach formula","uk":"за формулою Дарсі — Вейсбаха","ru":"по формуле Дарси — Вейсбаха"}},"formulas":["(lam * l / d + zeta) * v^2 / (2 * g)"]}],"hints":{"no-local-losses":{"en":"The local losses are missing.","uk":"Не враховано місцеві втрати.","ru":"Не учтены местные потери."},"no-half":{"en":"Check the formula for the velocity head.","uk":"Перевірте формулу швидкісного напору.","ru":"Проверьте формулу скоростного напора."},"wrong-regime":{"en":"Find the flow regime before you choose the formula for the friction factor.","uk":"Перш ніж обрати формулу для коефіцієнта тертя, визначте режим руху.","ru":"Прежде чем выбрать формулу для коэффициента трения, определите режим движения."},"smooth-pipe":{"en":"Blasius’s formula is for smooth pipes, and the roughness matters here.","uk":"Формула Блазіуса придатна для гідравлічно гладких труб, а тут шорсткість має значення.","ru":"Формула Блазиуса пригодна для гидравлически гладких труб, а здесь шероховатость имеет значение."}},"stages":[],"sweeps":[],"figure":[{"pipe":{"id":"p","path":[["0","0"],["5","0"],["5","2.4"],["10","2.4"]],"label":["l","d","k"],"flow":"Q","heads":{"only":"solution","energy":{"en":"energy line","uk":"напірна лінія","ru":"напорная линия"},"piezometric":{"en":"piezometric line","uk":"п’єзометрична лінія","ru":"пьезометрическая линия"},"top":"6.6","bottom":"4","stations":[{"when":"Re <= Re_cr","x":"0.5","velocity":"2"},{"when":"Re > Re_cr","x":"0.5","velocity":"1"},{"x":"2.7","loss":"0.2 * lam * l / d"},{"x":"2.7","loss":"0.9 * zeta"},{"x":"5","loss":"0.2 * lam * l / d"},{"x":"5","loss":"0.2 * lam * l / d + 0.1 * zeta"},{"x":"9.5","loss":"0.4 * lam * l / d"}]}}},{"valve":{"on":"p","at":"0.22","kind":"globe"}},{"section":{"on":"p","at":"0.04","label":"1"}},{"section":{"on":"p","at":"0.96","label":"2"}}],"charts":[],"choices":["liquid"],"spare_equations":[{"key":"rho","branches":[{"left":"rho","right":"liquid.density(T)"}],"lookup":true},{"key":"head-pressure","branches":[{"left":"dp","right":"rho * g * h_loss"}],"caption":{"en":"from the relation between pressure and head","uk":"зі зв’язку між тиском і напором","ru":"из связи между давлением и напором"}}],"general":{"Re":"4 * Q / (pi * d * nu)","h_loss":"(lam * l / d + zeta) * (8 * Q^2 / (pi^2 * g * d^4))"},"idle":["T"]}]}
','[{"name": "\u041b\u0443\u043a''\u044f\u043d\u0435\u043d\u043a\u043e \u0406\u0440\u0438\u043d\u0430", "group": "", "account": {"email": "", "login": "", "number": "", "canvas_id": ""}}, {"name": "Jo\u00e3o <b>A_B</b> & Co 5%", "group": "", "account": {"email": "", "login": "", "number": "", "canvas_id": ""}}, {"name": "Ann Example", "group": "", "account": {"email": "", "login": "", "number": "", "canvas_id": ""}}]','{}');
CREATE TABLE files (
	exam TEXT NOT NULL, 
	name TEXT NOT NULL, 
	notes JSON NOT NULL, 
	data BLOB NOT NULL, 
	PRIMARY KEY (exam, name), 
	FOREIGN KEY(exam) REFERENCES exams (id) ON DELETE CASCADE
);
CREATE TABLE givens (
	digest TEXT NOT NULL, 
	exam TEXT NOT NULL, 
	PRIMARY KEY (digest, exam), 
	FOREIGN KEY(exam) REFERENCES exams (id) ON DELETE CASCADE
);
INSERT INTO "givens" VALUES('f5befc25a0577c368b5a772256e46e9a','6cb00114f858');
INSERT INTO "givens" VALUES('419406ad8d99ddb1a3e1520ca2ed193a','6cb00114f858');
INSERT INTO "givens" VALUES('838222fc92f2883fd9bfd589602cfc60','6cb00114f858');
CREATE TABLE holders (
	exam TEXT NOT NULL, 
	variant INTEGER NOT NULL, 
	member TEXT NOT NULL, 
	PRIMARY KEY (exam, variant), 
	UNIQUE (member, exam), 
	FOREIGN KEY(exam) REFERENCES exams (id) ON DELETE CASCADE, 
	FOREIGN KEY(member) REFERENCES members (id) ON DELETE CASCADE
);
INSERT INTO "holders" VALUES('6cb00114f858',1,'da1c49155f95');
INSERT INTO "holders" VALUES('6cb00114f858',2,'f13dc6a6f7e9');
INSERT INTO "holders" VALUES('6cb00114f858',3,'c05be9115cd7');
CREATE TABLE homework (
	exam TEXT NOT NULL, 
	deadline BIGINT NOT NULL, 
	solutions BIGINT NOT NULL, 
	zone TEXT NOT NULL, 
	attempts INTEGER NOT NULL, 
	PRIMARY KEY (exam), 
	FOREIGN KEY(exam) REFERENCES exams (id) ON DELETE CASCADE
);
INSERT INTO "homework" VALUES('6cb00114f858',4102502400,4102502400,'Europe/Kyiv',3);
CREATE TABLE invitations (
	digest TEXT NOT NULL, 
	expires BIGINT NOT NULL, 
	PRIMARY KEY (digest)
);
CREATE TABLE jobs (
	id TEXT NOT NULL, 
	exam TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	created DOUBLE NOT NULL, 
	state TEXT NOT NULL, 
	tries INTEGER NOT NULL, 
	heard BIGINT NOT NULL, 
	failure TEXT NOT NULL, 
	upload_name TEXT NOT NULL, 
	upload BLOB NOT NULL, lang TEXT DEFAULT 'en' NOT NULL, repeats TEXT, options JSON DEFAULT '{}' NOT NULL, 
	PRIMARY KEY (id), 
	FOREIGN KEY(exam) REFERENCES exams (id) ON DELETE CASCADE
);
INSERT INTO "jobs" VALUES('60cbb868951bf926','6cb00114f858','build',1.79773516176358270643e+09,'done',1,1797735161,'','',X'','en',NULL,'{}');
CREATE TABLE members (
	id TEXT NOT NULL, 
	class_id TEXT NOT NULL, 
	place INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	"group" TEXT NOT NULL, 
	account JSON NOT NULL, 
	token TEXT NOT NULL, 
	PRIMARY KEY (id), 
	UNIQUE (token), 
	FOREIGN KEY(class_id) REFERENCES classes (id) ON DELETE CASCADE
);
INSERT INTO "members" VALUES('da1c49155f95','27abf7242c59',1,'Лук''яненко Ірина','HM-21','{"email": "s1@example.com", "login": "", "number": "", "canvas_id": ""}','cbf66ee627280267cef738d8b5b91e80');
INSERT INTO "members" VALUES('f13dc6a6f7e9','27abf7242c59',2,'João <b>A_B</b> & Co 5%','HM-21','{"email": "s2@example.com", "login": "", "number": "", "canvas_id": ""}','6d09a1f18c011c60c3dbf063e469f80b');
INSERT INTO "members" VALUES('c05be9115cd7','27abf7242c59',3,'Ann Example','HM-21','{"email": "s3@example.com", "login": "", "number": "", "canvas_id": ""}','98e3f705881e0042bc93515944e4de38');
CREATE TABLE overrides (
	exam TEXT NOT NULL, 
	variant INTEGER NOT NULL, 
	part TEXT NOT NULL, 
	points DOUBLE NOT NULL, 
	PRIMARY KEY (exam, variant, part), 
	FOREIGN KEY(exam) REFERENCES exams (id) ON DELETE CASCADE
);
INSERT INTO "overrides" VALUES('6cb00114f858',3,'1c',0.5);
CREATE TABLE pictures (
	template TEXT NOT NULL, 
	lang TEXT NOT NULL, 
	stamp TEXT NOT NULL, 
	svg TEXT NOT NULL, 
	PRIMARY KEY (template, lang)
);
CREATE TABLE practice (
	visitor TEXT NOT NULL, 
	template TEXT NOT NULL, 
	number INTEGER NOT NULL, 
	touched BIGINT NOT NULL, 
	attempts INTEGER NOT NULL, 
	hints INTEGER NOT NULL, 
	solved BOOLEAN NOT NULL, 
	standings JSON NOT NULL, 
	PRIMARY KEY (visitor, template, number)
);
CREATE TABLE sessions (
	digest TEXT NOT NULL, 
	teacher TEXT NOT NULL, 
	expires BIGINT NOT NULL, 
	PRIMARY KEY (digest), 
	FOREIGN KEY(teacher) REFERENCES teachers (name) ON DELETE CASCADE
);
CREATE TABLE states (
	exam TEXT NOT NULL, 
	stamp TEXT NOT NULL, 
	hides_marks BOOLEAN NOT NULL, 
	PRIMARY KEY (exam), 
	FOREIGN KEY(exam) REFERENCES exams (id) ON DELETE CASCADE
);
INSERT INTO "states" VALUES('6cb00114f858','a37d05bb9f01ea99',0);
CREATE TABLE students (
	exam TEXT NOT NULL, 
	variant INTEGER NOT NULL, 
	token TEXT NOT NULL, 
	deadline BIGINT, 
	PRIMARY KEY (exam, variant), 
	UNIQUE (token), 
	FOREIGN KEY(exam) REFERENCES homework (exam) ON DELETE CASCADE
);
INSERT INTO "students" VALUES('6cb00114f858',1,'935b83801d81ebe6d1a6f18a8cf56996',NULL);
INSERT INTO "students" VALUES('6cb00114f858',2,'30ce1512e448edaa278f4a85a6bfda71',NULL);
INSERT INTO "students" VALUES('6cb00114f858',3,'ff72e25c1577fe15122c17d3553fe5e4',NULL);
CREATE TABLE submissions (
	exam TEXT NOT NULL, 
	variant INTEGER NOT NULL, 
	problem INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	received BIGINT NOT NULL, 
	standings JSON NOT NULL, stamp TEXT DEFAULT '' NOT NULL, 
	PRIMARY KEY (exam, variant, problem, number), 
	FOREIGN KEY(exam, variant) REFERENCES students (exam, variant) ON DELETE CASCADE
);
INSERT INTO "submissions" VALUES('6cb00114f858',2,1,1,1797735162,'{"1a": {"typed": "1.56782e+00 m/s", "verdict": "wrong", "score": 0.0, "read": 1.56782, "hint": "", "reason": "", "used": 1, "best": 0.0, "mistake": "wrong", "advice": ""}}','');
CREATE TABLE teachers (
	name TEXT NOT NULL, 
	password TEXT NOT NULL, 
	PRIMARY KEY (name)
);
CREATE TABLE writers (
	exam TEXT NOT NULL, 
	seat INTEGER NOT NULL, 
	variant INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	account JSON NOT NULL, 
	PRIMARY KEY (exam, seat), 
	FOREIGN KEY(exam) REFERENCES exams (id) ON DELETE CASCADE
);
INSERT INTO "writers" VALUES('6cb00114f858',3,1,'','{"email": "", "login": "", "number": "", "canvas_id": ""}');
COMMIT;
