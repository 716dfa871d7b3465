export default {
  sections: {
    overview: 'نمای کلی',
    users: 'کاربران',
    audit: 'گزارش رویدادها',
    keys: 'کلیدهای API',
    account: 'حساب شما',
    refused: 'دسترسی ندارید',
    why: 'حساب شما مجوز این صفحه را ندارد. مدیر می‌تواند آن را به شما بدهد.',
  },

  audit: {
    empty: 'رویدادی پیدا نشد.',
    title: 'گزارش رویدادها',
    about: 'کارهای کارکنان و رویدادهای امنیتی، از تازه‌ترین.',
    user: 'شناسهٔ کاربر',
    type: 'رویداد',
    any: 'همه',
    by: 'به دست <actor></actor>',
    key: 'کلید <bdi>{name}</bdi>',
    details: 'جزئیات',
  },

  events: {
    account: {
      created: 'ساخت حساب',
      claimed: 'تصاحب حساب با تأیید نشانی',
      exported: 'برون‌بری داده‌ها',
      deleted: 'حذف حساب',
      restricted: 'اعمال محدودیت',
      restored: 'برداشتن محدودیت',
    },
    roles: {
      changed: 'تغییر نقش‌ها',
    },
    permissions: {
      changed: 'تغییر مجوزها',
    },
    terms: {
      accepted: 'پذیرش شرایط',
    },
    profile: {
      updated: 'ویرایش نمایه',
    },
    staff_fields: {
      updated: 'ویرایش فیلدهای ویژهٔ کارکنان',
    },
    email: {
      changed: 'تغییر ایمیل',
      reverted: 'بازگرداندن ایمیل',
    },
    revert_links: {
      cancelled: 'ابطال پیوندهای بازگرداندن ایمیل',
    },
    bar: {
      lifted: 'رفع منع یک شناسه',
    },
    phone: {
      changed: 'تغییر تلفن',
    },
    sign_in: {
      succeeded: 'ورود',
      failed: 'ورود ناموفق',
    },
    session: {
      handed_over: 'واگذاری نشست به یک برنامه',
      revoked: 'پایان نشست',
      token_reused: 'استفادهٔ دوباره از توکن نشست',
    },
    password: {
      changed: 'تغییر گذرواژه',
      reset: 'بازنشانی گذرواژه',
    },
    wallet: {
      linked: 'اتصال کیف پول',
      unlinked: 'قطع اتصال کیف پول',
    },
    provider: {
      linked: 'اتصال حساب بیرونی',
      unlinked: 'قطع اتصال حساب بیرونی',
    },
    passkey: {
      added: 'افزودن کلید عبور',
      removed: 'حذف کلید عبور',
    },
    totp: {
      enabled: 'افزودن برنامهٔ احراز هویت',
      disabled: 'حذف برنامهٔ احراز هویت',
    },
    mfa: {
      reset: 'بازنشانی ورود دومرحله‌ای',
    },
    recovery_codes: {
      renewed: 'ساخت کدهای بازیابی تازه',
    },
    recovery_code: {
      used: 'استفاده از کد بازیابی',
    },
    referral: {
      created: 'ثبت معرفی',
      activated: 'فعال شدن معرفی',
    },
    points: {
      awarded: 'دریافت امتیاز',
      spent: 'خرج امتیاز',
    },
    api_key: {
      created: 'ساخت کلید API',
      revoked: 'ابطال کلید API',
    },
  },

  key: {
    created: 'ساخت: {date}',
    used: 'آخرین استفاده: {time}',
    unused: 'استفاده‌نشده',
    ends: 'پایان: {time}',
    revoked: 'باطل‌شده',
    expired: 'منقضی',
    revoke: 'باطل کردن',
    effect: 'کلید بی‌درنگ از کار می‌افتد. این کار برگشت‌پذیر نیست.',
  },

  keys: {
    title: 'کلیدهای API',
    about: 'سرور شما با کلید می‌تواند در حد مجوزهایی که به آن می‌دهید کار کند.',
    keys: 'کلیدها',
    empty: 'هنوز کلیدی نیست.',
    create: 'ساخت کلید',
    name: 'نام',
    secret: 'کلید تازهٔ شما',
    once: 'همین حالا از آن رونوشت بگیرید. دوباره نشان داده نمی‌شود.',
    done: 'ذخیره‌اش کردم',
  },

  overview: {
    title: 'نمای کلی',
    users: 'کاربران',
    today: 'ثبت‌نام امروز',
    recent: 'ثبت‌نام در {days, number} روز',
    days: '{days, number} روز',
    period: 'بازه',
    signups: 'ثبت‌نام‌های روزانه',
    utc: 'روزها به وقت جهانی‌اند.',
    byStatus: 'بر پایهٔ وضعیت',
    byRole: 'بر پایهٔ نقش',
    byOrigin: 'بر پایهٔ راه ثبت‌نام',
  },

  signupChart: {
    summary: 'ثبت‌نام‌های {days, number} روز گذشته. بیشترین در یک روز: {most, number}.',
    numbers: 'نمایش عددها',
  },

  endField: {
    label: 'پایان',
    hint: 'به تاریخ میلادی و وقت محلی شما. اگر پایانی ندارد، خالی بگذارید.',
  },

  filterForm: {
    apply: 'جست‌وجو',
    clear: 'پاک کردن',
  },

  labels: {
    status: {
      ACTIVE: 'فعال',
      SUSPENDED: 'معلق یا مسدود',
      DELETED: 'حذف‌شده',
    },
    restricted: {
      LOCK: 'قفل‌شده',
      BLOCK: 'محدود',
      SUSPEND: 'معلق',
      BAN: 'مسدود',
    },
    origin: {
      email: 'ایمیل',
      phone: 'تلفن',
    },
  },

  permissionFields: {
    legend: 'مجوزها',
    others: 'مجوزهای برنامهٔ شما',
    hint: 'نام‌ها را با فاصله جدا کنید، مانند hide_posts.',
    view_users: 'یافتن و دیدن کاربران',
    manage_users: 'ساختن، ارتقا، محدود کردن و پاک کردن کاربران',
    manage_points: 'دادن و خرج کردن امتیاز',
    view_reports: 'دیدن آمار و گزارش رویدادها',
    manage_system: 'ساختن و باطل کردن کلیدهای API',
  },

  roleChoices: {
    roles: 'نقش‌ها',
  },

  unloaded: {
    needed: 'نقش شما به ورود با برنامهٔ احراز هویت یا کلید عبور نیاز دارد.',
    setUp: 'راه‌اندازی ورود دومرحله‌ای',
  },

  access: {
    title: 'نقش‌ها و مجوزها',
    roles: 'نقش‌ها',
    direct: 'مجوزهای مستقیم',
    all: 'همهٔ مجوزها',
    none: 'ندارد',
    editRoles: 'ویرایش نقش‌ها',
    editDirect: 'ویرایش مجوزها',
    save: 'ذخیره',
  },

  changePoints: {
    award: 'دادن امتیاز',
    spend: 'خرج امتیاز',
    amount: 'مقدار',
    reason: 'دلیل',
    visible: 'کاربر آن را می‌بیند.',
  },

  custom: {
    title: 'فیلدهای سفارشی',
    edit: 'ویرایش فیلدها',
    save: 'ذخیره',
  },

  identity: {
    title: 'مشخصات',
    email: 'ایمیل',
    phone: 'تلفن',
    username: 'نام کاربری',
    unverified: 'تأییدنشده',
    id: 'شناسه',
    externalId: 'شناسهٔ بیرونی',
    created: 'زمان ساخت',
    origin: 'راه ثبت‌نام',
    lastSignIn: 'آخرین ورود',
    never: 'هرگز',
    referrer: 'معرف',
  },

  points: {
    title: 'امتیازها',
    available: 'موجودی',
    total: 'کسب‌شده',
    used: 'خرج‌شده',
    level: 'سطح',
    empty: 'هنوز امتیازی ندارد.',
  },

  purge: {
    title: 'پاک کردن حساب',
    effect: 'این حساب و داده‌های شخصی آن پاک می‌شود. این کار برگشت‌پذیر نیست.',
    purge: 'پاک کردن کاربر',
    submit: 'برای همیشه پاک شود',
    confirm: 'برای تأیید، این را بنویسید: <code>{expected}</code>',
    mismatch: 'یکسان نیست. آن را همان‌گونه که در بالا آمده بنویسید.',
  },

  restrictUser: {
    restrict: 'اعمال محدودیت',
    kind: 'نوع',
    reason: 'دلیل',
    visible: 'کاربر آن را می‌بیند.',
    LOCK: {
      label: 'قفل',
      hint: 'برای احتمال سرقت حساب. تا برداشتن قفل یا بازنشانی گذرواژه نمی‌تواند وارد شود.',
    },
    BLOCK: {
      label: 'محدودسازی',
      hint: 'می‌تواند وارد شود و حساب را ایمن، برون‌بری یا حذف کند. از دیگران پنهان است و امتیازی نمی‌گیرد.',
    },
    SUSPEND: {
      label: 'تعلیق',
      hint: 'از حساب خارج می‌شود و نمی‌تواند وارد شود.',
    },
    BAN: {
      label: 'مسدودسازی',
      hint: 'مانند تعلیق است و نشانی‌های تأییدشده‌اش پس از پاک شدن حساب هم ممنوع می‌ماند.',
    },
  },

  restrictions: {
    title: 'محدودیت‌ها',
    empty: 'این حساب محدودیتی ندارد.',
    since: 'از {time}',
    until: 'تا {time}',
    endless: 'بدون پایان',
    lift: 'برداشتن',
  },

  sessions: {
    title: 'نشست‌ها',
    empty: 'در هیچ دستگاهی وارد نشده است.',
    unknown: 'دستگاه ناشناس',
    signOut: 'خروج از همه‌جا',
    effect: 'همهٔ نشست‌ها، کدها و پیوندهای او باطل می‌شود. می‌تواند دوباره وارد شود.',
    cancelLinks: 'پیوندهای لغو تغییر ایمیل هم باطل شود',
    cancelLinksHint: 'فقط اگر در دست سارق است. شاید راه بازگشت صاحب حساب همین پیوندها باشد.',
  },

  user: {
    user: 'کاربر',
    missing: 'کاربری با این شناسه نیست.',
    audit: 'گزارش رویدادها',
    outranked: 'این کاربر مجوزی دارد که شما ندارید، پس نمی‌توانید حسابش را تغییر دهید.',
  },

  waysIn: {
    title: 'راه‌های ورود',
    password: 'گذرواژه',
    set: 'دارد',
    none: 'ندارد',
    totp: 'برنامهٔ احراز هویت',
    on: 'روشن',
    off: 'خاموش',
    passkeys: 'کلیدهای عبور',
    unnamed: 'بی‌نام',
    providers: 'حساب‌های متصل',
    wallets: 'کیف پول‌های ورود',
    reset: 'بازنشانی ورود دومرحله‌ای',
    effect:
      'برنامهٔ احراز هویت، کدهای بازیابی و کلیدهای عبور او حذف می‌شود و از حساب خارج می‌شود. نخست مطمئن شوید که درخواست از خود اوست.',
  },

  createUser: {
    create: 'ساخت کاربر',
    firstName: 'نام',
    lastName: 'نام خانوادگی',
    email: 'ایمیل',
    phone: 'تلفن',
    either: 'ایمیل، تلفن یا هر دو را وارد کنید.',
    invite: 'فرستادن دعوت‌نامه',
    inviteHint: 'پیوندی که تا ۷ روز، یک بار او را وارد حساب می‌کند.',
  },

  users: {
    empty: 'کسی پیدا نشد. جست‌وجو آغاز هر واژه را می‌سنجد.',
    title: 'کاربران',
    search: 'نام، ایمیل، تلفن، نام کاربری یا شناسه',
    role: 'نقش',
    status: 'وضعیت',
    origin: 'راه ثبت‌نام',
    any: 'همه',
    notDeleted: 'حذف‌نشده',
  },
} as const;
