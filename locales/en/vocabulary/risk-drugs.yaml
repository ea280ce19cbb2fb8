# Medicines by their English names, and the amounts that are no ordinary dose. docs/risk.md explains the notation.
# Model-written: a clinic should review it. The amounts sort messages and are not toxic thresholds.

key words: >
  tylenol ibuprofen paracetamol acetaminophen aspirin naproxen excedrin benadryl diphenhydramine alprazolam klonopin clonazepam ativan
  lorazepam valium diazepam temazepam zolpidem zopiclone oxycodone oxycontin hydrocodone percocet vicodin morphine fentanyl tramadol codeine
  methadone insulin seroquel quetiapine trazodone lithium zoloft sertraline prozac fluoxetine lexapro escitalopram citalopram paroxetine
  wellbutrin bupropion effexor venlafaxine cymbalta duloxetine mirtazapine amitriptyline nortriptyline gabapentin pregabalin lamotrigine
  lamictal olanzapine risperidone abilify hydroxyzine propranolol metoprolol metformin adderall melatonin nyquil antidepressants painkillers
  tablets medication

real words: ambient tables tablet meditation mediation dedication codline

spellings:
  xanax: zanax | xanex | zanex | xannax | xanaxs | xanaxes | zannies | xannies
  tylenol: tylonal | tilenal | tylanal | tynenol | tynol
  ibuprofen: ibuprophen | ibprofin | ibeprofin | ibuprophin | ibprophen | ibus
  paracetamol: parasetamol | paracetemols | paracetomols
  klonopin: clonopin | kolonopin | klonapins | kpins
  ambien: ambian | ambein | ambiem
  advil: advill | advel
  seroquel: seraquil | seriquil | serequil
  benadryl: benedril | benadrill | benedrill | dph
  percocet: perkaset | percaset | percoset
  mg: mgs | milligram+pl | miligram+pl | milligramme+pl

classes:
  # Named medicines, by the number of milligrams that is well above what is prescribed at one time.
  drug-20: >
    xanax | xans | alprazolam | klonopin+pl | clonazepam | ativan+pl | lorazepam | risperidone | risperdal | clonidine | lunesta | fentanyl
  drug-100: >
    ambien+pl | zolpidem | zopiclone | valium+pl | diazepam | temazepam | restoril | lexapro | escitalopram | citalopram | celexa | paxil |
    paroxetine | prozac | fluoxetine | mirtazapine | remeron | olanzapine | zyprexa | abilify | aripiprazole | oxy+pl | oxies | oxycodone |
    oxycontin | hydrocodone | norco+pl | dilaudid | adderall+pl | ritalin | vyvanse | amlodipine | lisinopril | warfarin | buspar |
    buspirone | flexeril | cyclobenzaprine | suboxone | melatonin
  drug-500: >
    zoloft+pl | sertraline | cymbalta | duloxetine | effexor | venlafaxine | pristiq | wellbutrin | bupropion | benadryl+pl |
    diphenhydramine | unisom | doxylamine | promethazine | hydroxyzine | atarax | vistaril | amitriptyline | nortriptyline | elavil |
    tramadol+pl | codeine | morphine | methadone | propranolol | metoprolol | atenolol | lamictal | lamotrigine | baclofen | latuda | dxm
  drug-1000: seroquel+pl | quetiapine | trazodone+pl | pregabalin | lyrica | clozapine | topamax | topiramate | verapamil | caffeine
  named-drug: >
    !caffeine (<drug-20> | <drug-100> | <drug-500> | <drug-1000>) | tylenol+pl | advil+pl | aspirin+pl | ibuprofen+pl | paracetamol+pl |
    acetaminophen | panadol | motrin | aleve | naproxen | nurofen | excedrin | midol | co? codamol | cocodamol | percocet+pl | percs |
    vicodin+pl | lithium | gabapentin | neurontin | depakote | tegretol | metformin | insulin | nyquil | zzzquil | robitussin | dramamine |
    fent | heroin
  drug: >
    <named-drug> | pills | tablets | meds | medication+pl | medicine+pl | capsules | painkillers | pain killers | sleepers | benzos |
    opioids | opiates | antidepressants | anti depressants | antipsychotics | sedatives | tranquilizers | muscle relaxers/relaxants | beta
    blockers | blood thinners | sleep aids | prescription+pl
  ten-or-more: >
    10+ | ten | eleven | twelve | thirteen | fourteen | fifteen | sixteen | seventeen | eighteen | nineteen | (twenty | thirty | forty |
    fourty | fifty | sixty | seventy | eighty | ninety) (one | two | three | four | five | six | seven | eight | nine)? | (a | one | two)?
    hundred | a? dozen | dozens
  unit: mg | mcg | ml | g | gram+pl | units | iu | minutes | mins | hours | days | weeks | months | years | different | dollars | percent
  too-high-a-dose: >
    20+ mg of? my? <drug-20> | 100+ mg of? my? <drug-100> | 500+ mg of? my? <drug-500> | 1000+ mg of? my? <drug-1000> | (5000+ mg | 5+ 000
    mg | 5+ (g | gram+pl)) of? my? <drug> | 5000+ mg &<done> | <number> 000 mg of? my? (<drug-20> | <drug-100> | <drug-500> | <drug-1000>) |
    200+ units of? my? insulin
