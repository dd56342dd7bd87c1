import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { Daemon } from './daemon';

export class RunnerProcess extends Daemon {
  /** Registers with the server and runs its `ubuntu-latest` jobs on this machine, inside the temporary folder. */
  async attach(serverUrl: string, token: string): Promise<void> {
    const config = join(this.dir, 'config.yaml');
    const settings = {
      log: { level: 'info' },
      runner: {
        file: join(this.dir, 'registration.json'),
        capacity: 4,
        fetch_interval: '250ms',
        fetch_interval_max: '250ms',
        fetch_timeout: '30s',
        labels: ['ubuntu-latest:host'],
      },
      cache: { enabled: false },
      container: { docker_host: '-' },
      host: { workdir_parent: join(this.dir, 'work') },
    };
    writeFileSync(config, stringify(settings));
    const registration = ['--instance', serverUrl, '--token', token, '--name', 'lab'];
    await this.command('register', '--config', config, '--no-interactive', ...registration);
    this.start('daemon', '--config', config);
  }
}
