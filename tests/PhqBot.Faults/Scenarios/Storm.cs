using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using PhqBot.Core.Dialog;
using PhqBot.Faults.Checks;
using PhqBot.Faults.People;
using PhqBot.Faults.Rig;
using Step = PhqBot.Faults.People.Step;

namespace PhqBot.Faults.Scenarios;

/// <param name="MostMessagesPerLife">A kill comes after a seeded number of acknowledged messages, up to this.</param>
internal sealed record Size(int Kills, int PeopleAtOnce, int MostMessagesPerLife, double? Minutes = null);

/// <summary>People keep arriving while the service is killed, its database restarts, and its carriers fail.</summary>
internal sealed class Storm(Clinic clinic, Cluster? cluster, Size size, Report report)
{
    private const int KillsPerRestart = 5;

    // Everybody may be waiting for a text that a dead process had claimed.
    private static readonly TimeSpan LongestLull = TimeSpan.FromSeconds(3);

    private readonly Random _dice = clinic.Run.Dice("storm");
    private readonly ConcurrentQueue<Person> _people = new();
    private readonly ConcurrentQueue<string> _stalls = new();
    private int _arrived;
    private volatile bool _isOver;

    // Nobody new comes during a restart; otherwise, the slower the machine, the more work it would be given.
    private volatile bool _isAdmitting;

    public static async Task OnSqliteAsync(Run run, Size size, TaskCompletionSource calm, Report report)
    {
        await using var clinic = new Clinic(run);
        await clinic.OpenAsync();
        await new Storm(clinic, null, size, report).RunAsync(calm);
    }

    public static async Task OnPostgresAsync(Run run, Size size, TaskCompletionSource calm, Report report)
    {
        await using var cluster = new Cluster();
        await cluster.CreateAsync();
        await using var clinic = new Clinic(run, cluster);
        await clinic.OpenAsync(instances: 2);
        await new Storm(clinic, cluster, size, report).RunAsync(calm);
    }

    /// <param name="calm">Set when the last fault is over.</param>
    private async Task RunAsync(TaskCompletionSource calm)
    {
        clinic.Networks.TwilioMishaps.AreOn = clinic.Mail.Mishaps.AreOn = true;
        var crowd = Task.WhenAll(Enumerable.Range(0, size.PeopleAtOnce).Select(_ => KeepArrivingAsync()));
        try
        {
            await KillAgainAndAgainAsync();
        }
        finally
        {
            _isOver = true;
        }

        clinic.Networks.TwilioMishaps.AreOn = clinic.Mail.Mishaps.AreOn = false;
        calm.TrySetResult();
        await crowd;

        // After a flood, notices gather for half a minute unless an acute one comes.
        await Task.WhenAll(
            TalkAsync(new Visitor(clinic, _arrived) { ItemNine = 3, IsAcute = true }),
            TalkAsync(new Texter(clinic, _arrived + 1, Occasion.WalkIn) { ItemNine = 3, IsAcute = true })
        );
        await clinic.Door.HealthIsAsync(HttpStatusCode.OK);
        await clinic.DrainAsync();
        Judge(await Records.ReadAsync(clinic));
    }

    private async Task KillAgainAndAgainAsync()
    {
        var (running, clock) = (clinic.Lives.ToArray(), Stopwatch.StartNew());
        for (var kill = 0; kill < size.Kills && !(clock.Elapsed.TotalMinutes > size.Minutes); kill++)
        {
            if (cluster is not null && kill % KillsPerRestart == 1)
            {
                await SomeMessagesAsync();
                var down = TimeSpan.FromSeconds(2 * _dice.NextDouble());
                await cluster.DownWhileAsync(cluster.Outages.Count % 2 == 0 ? "immediate" : "fast", () =>
                    Task.Delay(down)
                );
            }

            await SomeMessagesAsync();
            var victim = _dice.Next(running.Length);
            report.Require(
                !running[victim].DiedByItself,
                Breach.Scenario,
                $"The service ended by itself: {running[victim].Log.LastOrDefault()}"
            );
            await running[victim].KillAsync();
            Patience.Renew();
            await (running[victim] = clinic.StartInstance()).ListeningAsync();
            if (kill % 10 == 9)
            {
                await Console.Error.WriteLineAsync(
                    $"{(cluster is null ? "SQLite" : "PostgreSQL")}: {kill + 1} kills, {_people.Count} conversations so far"
                );
            }
        }
    }

    private async Task SomeMessagesAsync()
    {
        var (first, wanted) = (clinic.Acknowledged, _dice.Next(1, size.MostMessagesPerLife));
        var (seen, lull) = (first, new Stopwatch());
        _isAdmitting = true;
        await Patience.UntilAsync("any message to be acknowledged", () =>
        {
            if (clinic.Acknowledged > seen)
            {
                seen = clinic.Acknowledged;
                lull.Restart();
            }

            return seen - first >= wanted || lull.Elapsed > LongestLull;
        });
        _isAdmitting = false;
    }

    private async Task KeepArrivingAsync()
    {
        while (!_isOver)
        {
            if (!_isAdmitting)
            {
                await Task.Delay(100);
                continue;
            }

            var number = Interlocked.Increment(ref _arrived) - 1;
            await TalkAsync(
                (number % 7) switch
                {
                    0 => new Texter(clinic, number, Occasion.WalkIn),
                    1 => new Texter(clinic, number, Occasion.Scheduled),
                    2 => new Texter(clinic, number, Occasion.SentByHand),
                    3 or 4 => new TeamsUser(clinic, number),
                    _ => new Visitor(clinic, number),
                }
            );
        }
    }

    private async Task TalkAsync(Person person)
    {
        _people.Enqueue(person);
        try
        {
            await person.TalkAsync();
        }
        catch (TimeoutException stall)
        {
            _stalls.Enqueue(stall.Message);
        }
    }

    private void Judge(Records records)
    {
        report.Findings.AddRange(_stalls.Select(stall => new Finding(Breach.Scenario, stall)));
        report.Require(!clinic.Lives.Any(life => life.DiedByItself), Breach.Scenario, "The service ended by itself.");
        var audit = new Audit(clinic, records, report);
        _people.ToList().ForEach(audit.Check);

        var atRisk = _people.ToLookup(person => person.Given.GetValueOrDefault(Step.ItemNine) > 0);
        report.Figure("Kills", clinic.Lives.Count(life => life.KilledAt is not null));
        report.Figure("Database restarts", cluster?.Outages.Count ?? 0);
        report.Figure(
            "Failures and hangs: Twilio, mail",
            $"{clinic.Networks.TwilioMishaps.Count}, {clinic.Mail.Mishaps.Count}"
        );
        report.Figure(
            "Conversations: SMS, web, Teams",
            $"{_people.OfType<Texter>().Count()}, {_people.OfType<Visitor>().Count()}, {_people.OfType<TeamsUser>().Count()}"
        );
        report.Figure("Check-ins", records.CheckInsByPatient.Count);
        report.Figure("Messages acknowledged", _people.Sum(person => person.Sent.Count(said => said.IsAcknowledged)));
        report.Figure("Deliveries tried", _people.Sum(person => person.Deliveries));
        report.Figure(
            "Refused messages stored uncounted",
            records.Messages.Sum(messages => messages.Count(Records.IsUncounted))
        );
        report.Figure("People with a nonzero item 9", atRisk[true].Count());
        report.Figure(
            "Alerts above what the answers call for",
            _people.Count(person =>
                records
                    .Alerts[person.Address]
                    .Any(alert =>
                        alert.Priority
                        > (
                            person.Given.GetValueOrDefault(Step.RightNow) == 1 ? Priority.Acute
                            : person.ItemNine > 0 ? Priority.High
                            : Priority.Review
                        )
                    )
            )
        );
        Repeats.Check(clinic, cluster, records, report);

        // The kinds of error that the service logged, without their times.
        foreach (
            var (line, count) in clinic
                .Lives.SelectMany(life => life.Log)
                .Where(line => !report.Holds && line.Length > 200)
                .CountBy(line => line[21..200])
                .OrderByDescending(kind => kind.Value)
                .Take(10)
        )
        {
            report.Figure($"Logged {count} times:", line);
        }
    }
}
