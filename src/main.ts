import { Studio } from './app/studio';
import { addFont } from './ui/font';
import { keepOffline } from './ui/offline';
import { Instrument } from './ui/shell/instrument';

const studio = new Studio({ surface: window, embedded: false });
addFont();
document.body.append(Object.assign(new Instrument(), { studio }));
if (import.meta.env.PROD) void keepOffline(studio.notices);
