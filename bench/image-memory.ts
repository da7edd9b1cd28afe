// Run as a process of its own, whose peak of memory is that of one subject at one size. It prints the growth in bytes.
import { pattern, subjects } from './image-subjects.js';

const [subject = '', ...sides] = process.argv.slice(2);
const [width = 1, height = 1] = sides.map(Number);

// The library's own code is loaded before the count starts.
subjects[subject]?.(pattern(1, 1), 1, 1);
const bytes = pattern(width, height);
const before = process.memoryUsage.rss();
const picture = subjects[subject]?.(bytes, width, height);
picture?.blur(10);
picture?.brighten(1.2);
picture?.scale(width / 3);
console.log(process.resourceUsage().maxRSS * 1024 - before);
