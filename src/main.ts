import { Studio } from './app/studio';
import { addFont } from './ui/font';
import { Instrument } from './ui/shell/instrument';

addFont();
const instrument = new Instrument();
instrument.studio = new Studio({ surface: window, embedded: false });
document.body.append(instrument);
